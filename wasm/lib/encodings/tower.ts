// The tower form: prime powers, smallest prime first, with each odd prime p written as (p − 1) + 1.

import type { Workspace } from "../module/core.ts";
import { fromText, type PostfixText, X } from "../syntax/text.ts";
import type { Postfix } from "../syntax/tokens.ts";
import { Factorizer, type PrimePower, sortByPrime } from "./factoring/factorizer.ts";

/** Larger primes seldom come twice, and a long page would fill memory with them. */
const LARGEST_REMEMBERED = 1n << 16n;

/** Recurses on numbers, each at most half of the one before. */
export class Towers {
  readonly #factorizer: Factorizer;
  readonly #primes = new Map<bigint, PostfixText>([[2n, X]]);

  constructor(workspace: Workspace) {
    this.#factorizer = new Factorizer(workspace);
  }

  /** Needs a positive fraction in lowest terms. */
  of(numerator: bigint, denominator = 1n): Postfix {
    const below = this.#factorizer.factor(denominator).map(([prime, exponent]): PrimePower => [prime, -exponent]);
    return this.ofPowers(sortByPrime([...this.#factorizer.factor(numerator), ...below]));
  }

  /** Needs rising primes, and no exponent 0. */
  ofPowers(powers: readonly PrimePower[]): Postfix {
    return fromText(this.#product(powers));
  }

  #product(powers: readonly PrimePower[]): PostfixText {
    let text = "";
    for (const [prime, exponent] of powers) {
      text += this.#prime(prime) + (exponent === 1 ? "" : `${this.#exponent(exponent)}^`) + (text && "*");
    }
    return text || "1";
  }

  #exponent(exponent: number): PostfixText {
    if (exponent > 0) return this.#product(this.#factorizer.factor(BigInt(exponent)));
    return exponent === -1 ? "~" : `~${this.#exponent(-exponent)}*`;
  }

  #prime(prime: bigint): PostfixText {
    const text = this.#primes.get(prime) ?? `${this.#product(this.#factorizer.factor(prime - 1n))}1+`;
    if (prime <= LARGEST_REMEMBERED) this.#primes.set(prime, text);
    return text;
  }
}
