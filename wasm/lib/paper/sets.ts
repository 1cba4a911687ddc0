// The paper's symbolic expressions are infix text here, with x for 1+1.

import { InvalidInputError, quote } from "../base/errors.ts";
import { within } from "../base/limits.ts";
import type { SetName, Whole } from "../operations/types.generated.ts";
import type { Tree } from "../syntax/arrays.ts";
import { engine, limits, listLength, whole } from "./engine.ts";
import { Eval } from "./trees.ts";

function sizeOf(name: SetName, iterations: Whole): number {
  return listLength(engine.sets(name, { iterations, limit: 1 }).count);
}

function members(name: SetName, iterations: Whole): string[] {
  const { items } = engine.sets(name, { iterations, limit: sizeOf(name, iterations), two: "x" });
  return items.map(({ formula }) => formula);
}

function tower(n: Whole, q?: Whole): string {
  return engine.encode(n, { q, form: "tower", two: "x" }).formula;
}

function primesTo(n: number): string[] {
  return engine.sieve(n, { limit: n, two: "x" }).primes.map(({ formula }) => formula);
}

/** The Goodstein forms after so many iterations, by value. */
export const goodstein = (number_of_iterations: Whole = 1): string[] => members("goodstein", number_of_iterations);

/** The Horner forms after so many iterations, in the paper's order. */
export const RecursiveHorner = (nbitr: Whole = 1): string[] => members("horner", nbitr);

/** The tower forms of the primes and of all numbers that so many iterations of the zeta recursion reach. */
export function SCF(nbitr: Whole): [Pr: string[], NuC: string[]] {
  const numbers = members("zeta", nbitr);
  return [primesTo(numbers.length), numbers];
}

/** The tower forms of the numbers and of the primes up to 2^(i + 2), and i; for `nbitr` = 0, up to 2. */
export function zetarecursionII(nbitr: Whole): [Ni: string[], Pi: string[], i: number] {
  const iterations = Number(whole(nbitr));
  if (iterations < 0) throw new InvalidInputError(`nbitr: ${quote(nbitr)} is out of range. Give 0 or more.`);
  // The paper's first iteration is numbered 0, and from nbitr = 2 on its loop runs through nbitr.
  const i = iterations < 2 ? 0 : iterations;
  const length = listLength(iterations === 0 ? 2n : 4n << BigInt(Math.min(i, 128)));
  return [Array.from({ length }, (_, index) => tower(index + 1)), primesTo(length), i];
}

function valuesOf(list: readonly (string | Tree)[]): bigint[] {
  if (!Array.isArray(list)) throw new InvalidInputError(`${quote(list)} is not a list. Give the two lists of SCF.`);
  return Array.from(list, (expression) => {
    const value = Eval(expression);
    if (typeof value === "bigint" && value > 0n) return value;
    throw new InvalidInputError(`${quote(expression)} is not a positive integer. Give the two lists of SCF.`);
  });
}

/** One at a time, since together they can be far larger than their forms. */
function* fractionsOver(primes: bigint[], exponents: bigint[]): Generator<[bigint, bigint]> {
  if (primes.length === 0) return yield [1n, 1n];
  const [earlier, prime] = [primes.slice(0, -1), primes[primes.length - 1]];
  yield* fractionsOver(earlier, exponents);
  for (const [p, q] of fractionsOver(earlier, exponents)) {
    for (const exponent of exponents) yield [p * prime ** exponent, q];
    for (const exponent of exponents) yield [p, q * prime ** exponent];
  }
}

/** The tower forms of the products of p^n, 1 or p^−n over the primes p, with each n in `NuC`, in the paper's order. */
export function RationalSet(Pr: readonly (string | Tree)[], NuC: readonly (string | Tree)[]): string[] {
  const [primes, exponents] = [valuesOf(Pr), valuesOf(NuC)];
  listLength(BigInt(2 * exponents.length + 1) ** BigInt(primes.length));
  for (const prime of primes) {
    for (const exponent of exponents)
      within(limits, "encodeDigits", exponent * BigInt(String(prime).length), "The length of a power");
  }
  return Array.from(fractionsOver(exponents.length > 0 ? primes : [], exponents), ([p, q]) => tower(p, q));
}

/** The tower forms of the powers of the primes `Pk` that lie in (2^(k+1), 2^(k+2)], with their exponents from `Nk`. */
export function N_1_k_plus_1(Nk: readonly (string | Tree)[], Pk: readonly (string | Tree)[], k: Whole): string[] {
  const octave = whole(k);
  if (octave < 0n) throw new InvalidInputError(`k: ${quote(k)} is out of range. Give 0 or more.`);
  const low = 2n << BigInt(within(limits, "encodeDigits", octave, "k"));
  const exponents = valuesOf(Nk);
  return valuesOf(Pk).flatMap((prime) => {
    if (prime === 1n) throw new InvalidInputError("Pk: 1 is not a prime. Give the primes of SCF or zetarecursionII.");
    // At most one power of a number from 2 on lies in an octave.
    let [power, exponent] = [prime, 1n];
    for (; power <= low; exponent++) power *= prime;
    if (power > 2n * low) return [];
    if (exponents[Number(exponent) - 1] === exponent) return tower(power);
    throw new InvalidInputError(
      `Nk: its item ${exponent} should be ${exponent}. Give the numbers from 1 on, in order.`,
    );
  });
}
