import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { newInstance } from "../support/module.js";
import { aroundPowersOfTwo, range } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { tower } from "./definitions.js";

/** OEIS A007053: the primes up to 2^k, from k = 0. */
const A007053 = [
  0, 1, 2, 4, 6, 11, 18, 31, 54, 97, 172, 309, 564, 1028, 1900, 3512, 6542, 12251, 23000, 43390, 82025, 155611, 295947,
  564163, 1077871, 2063689, 3957809, 7603553, 14630843,
];

const engine = await createEngine();
const isPrime = (n) => range(1, Math.floor(Math.sqrt(n))).filter((divisor) => n % divisor === 0).length === 1;
const PRIMES = range(2, 10_000).filter(isPrime).map(BigInt);

test("a fresh sieve finds the primes, wherever it ends", async () => {
  for (const n of [...aroundPowersOfTwo(8192), 9, 25, 121, 384, 2187]) {
    const { primes, primeCount, octaves } = (await createEngine()).sieve(n, { limit: 2000, notation: "postfix" });
    expect(primes.map(({ value }) => value)).toEqual(PRIMES.filter((prime) => prime <= n));
    expect(primeCount).toBe(primes.length);
    expect(octaves.reduce((sum, octave) => sum + octave.primeCount + octave.compositeCount, 1)).toBe(n);
  }
});

test("any page has its primes' tower forms", () => {
  fc.assert(
    fc.property(fc.nat(1240), fc.integer({ min: 1, max: 5 }), (offset, limit) => {
      const { primes, next } = engine.sieve(10_000, { offset, limit, notation: "tree" });
      expect(primes).toEqual(PRIMES.slice(offset, offset + limit).map((value) => ({ value, formula: tower(value) })));
      expect(next).toBe(offset + limit < PRIMES.length ? BigInt(offset + limit) : null);
    }),
  );
});

test("the octaves up to 2^28 have the published counts", () => {
  const { octaves, primes } = engine.sieve("2^28", { offset: A007053[28] - 1 });
  expect(octaves.map(({ primeCount }) => primeCount)).toEqual(range(1, 28).map((k) => A007053[k] - A007053[k - 1]));
  expect(octaves[4]).toEqual({ from: 17n, to: 32n, primeCount: 5, compositeCount: 11 });
  expect(primes.map(({ value }) => value)).toEqual([2n ** 28n - 57n]);
  expect(refusal(() => engine.sieve("2^28+1")).limitName).toBe("sieve");
});

test("each composite is built once", () => {
  const wasm = newInstance();
  const job = wasm.startSieve(2 ** 24);
  while (wasm.stepSieve(job) < 1);
  // The odd numbers, less 1 and the odd primes.
  expect(wasm.compositesBuilt(job)).toBe(2 ** 23 - 1 - (A007053[24] - 1));
});
