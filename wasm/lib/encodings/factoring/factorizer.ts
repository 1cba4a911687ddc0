// Factors numbers of any size within a budget: trial division, roots, then elliptic curves, until the parts
// fit a word. A tower form needs the factors of p − 1 anyway, and with those Lucas's test proves p prime.
// So no answer rests on a probable prime.

import { integerRoot, removeFactor } from "../../base/integers.ts";
import { bitLength } from "../../base/magnitude.ts";
import { Budget } from "../../module/budget.ts";
import type { Workspace } from "../../module/core.ts";
import { primeFactors } from "../../module/factoring.ts";
import { primesBelow } from "../sieve.ts";
import { findDivisor } from "./curves.ts";
import { Modulus, productWork } from "./modulus.ts";

export type PrimePower = [prime: bigint, exponent: number];

const WORD = 1n << 64n;
const TRIAL_BITS = 16;

export function sortByPrime(powers: PrimePower[]): PrimePower[] {
  return powers.sort(([a], [b]) => (a < b ? -1 : 1));
}

export class Factorizer {
  readonly #workspace: Workspace;
  readonly #budget: Budget;
  /** For numbers past a word. */
  readonly #known = new Map<bigint, PrimePower[]>();
  #trialPrimes: number[] | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#budget = new Budget(
      workspace,
      "factoringWork",
      "Factoring is the obstacle to the tower form, which needs the primes of the number and of p − 1 for each such " +
        "prime p (the goodstein and horner forms need none)",
    );
  }

  /** The prime powers of n ≥ 1, with the primes rising. */
  factor(n: bigint): readonly PrimePower[] {
    if (n < WORD) return this.#factorWord(n);
    const powers = this.#known.get(n) ?? this.#factorLarge(n);
    this.#known.set(n, powers);
    return powers;
  }

  get #primes(): number[] {
    this.#trialPrimes ??= primesBelow(this.#workspace.core, 2 ** TRIAL_BITS);
    return this.#trialPrimes;
  }

  #factorWord(n: bigint): PrimePower[] {
    const powers: PrimePower[] = [];
    for (const prime of n === 1n ? [] : primeFactors(this.#workspace.core, n)) {
      if (powers.at(-1)?.[0] === prime) powers[powers.length - 1][1]++;
      else powers.push([prime, 1]);
    }
    return powers;
  }

  #factorLarge(n: bigint): PrimePower[] {
    const powers: PrimePower[] = [];
    let [rest, bits] = [n, bitLength(n)];
    const remove = (prime: bigint): void => {
      const [smaller, exponent] = removeFactor(rest, prime);
      this.#budget.spend(bits * (1 + Math.log2(exponent)) + productWork(bits - bitLength(smaller)));
      [rest, bits] = [smaller, bitLength(smaller)];
      powers.push([prime, exponent]);
    };
    for (const prime of this.#primes) {
      if (rest < WORD) break;
      this.#budget.spend(50 + bits / 8);
      if (rest % BigInt(prime) === 0n) remove(BigInt(prime));
    }
    while (rest >= WORD) remove(this.#somePrimeOf(rest));
    return sortByPrime([...powers, ...this.#factorWord(rest)]);
  }

  /** Needs n > 1 with no prime factor below 2^TRIAL_BITS. */
  #somePrimeOf(n: bigint): bigint {
    let part = n;
    while (part >= WORD) {
      const root = this.#rootOf(part);
      const modulus = new Modulus(part, this.#budget);
      if (root === undefined && this.#isPrime(modulus)) return part;
      const divisor = root ?? findDivisor(modulus, this.#primes);
      part = divisor * divisor <= part ? divisor : part / divisor;
    }
    return this.#factorWord(part)[0][0];
  }

  /** A number of which n is a higher power, if there is one. */
  #rootOf(n: bigint): bigint | undefined {
    const bits = bitLength(n);
    for (const degree of this.#primes) {
      if (degree * TRIAL_BITS > bits) break;
      this.#budget.spend(productWork(bits) * (1 + 12 / degree));
      const root = integerRoot(n, degree);
      if (root ** BigInt(degree) === n) return root;
    }
    return undefined;
  }

  /**
   * If for each prime q of n − 1 some base has a^(n−1) = 1 but a^((n−1)/q) ≠ 1, then n − 1 divides φ(n), so
   * n is prime. A composite fails the strong test for most bases, so the search ends either way.
   */
  #isPrime(modulus: Modulus): boolean {
    if (!modulus.passesStrongTest(3n)) return false;
    const order = modulus.n - 1n;
    let open = this.factor(order);
    for (let base = 2n; open.length > 0; base++) {
      if (!modulus.passesStrongTest(base)) return false;
      open = open.filter(([prime]) => modulus.power(base, order / prime) === 1n);
    }
    return true;
  }
}
