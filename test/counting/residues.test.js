// What exact counts rest on: the primes, the residues, and the way back to integers.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { familyBits, newInstance, primesOf } from "../support/module.js";
import { counts, FAMILIES, range } from "../support/naive.js";

const wasm = newInstance();
const LARGEST_COUNT = 200_000;
const mostGroups = Math.max(...FAMILIES.map((family) => wasm.groupsOfCount(familyBits(family), LARGEST_COUNT)));
const primes = range(0, mostGroups - 1).flatMap((group) => primesOf(wasm, group));

test("the moduli of the largest count are falling primes between 2^28 and 2^30", () => {
  const divisors = range(2, 2 ** 15).filter((d) => range(2, Math.floor(Math.sqrt(d))).every((e) => d % e !== 0));
  expect(primes.filter((p) => divisors.some((divisor) => p % divisor === 0))).toEqual([]);
  expect(primes.filter((p, index) => p >= (primes[index - 1] ?? 2 ** 30) || p <= 2 ** 28)).toEqual([]);
});

test("a count's primes have a product above twice its bound", () => {
  const bits = [0];
  for (const p of primes) bits.push(bits.at(-1) + Math.log2(p));
  for (const family of FAMILIES.map(familyBits)) {
    const isShort = (n) => bits[4 * wasm.groupsOfCount(family, n)] <= wasm.bitsPerUnit(family) * n + 1;
    expect([...range(1, 600), 99_999, 150_000, LARGEST_COUNT].filter(isShort)).toEqual([]);
    wasm.releaseTemporaries();
  }
});

describe.each([
  { gates: "+*^", lopsided: false },
  { gates: "+*", lopsided: true },
])("%o", (family) => {
  test("a residue is right for the largest primes, the least, and those between", () => {
    // The most blocks of the shortest length, so the longest sums.
    const n = 575;
    const count = counts(n, family)[n];
    const job = wasm.startCount(familyBits(family), n);
    for (const group of [0, 1, 1000, 3000, mostGroups - 1]) {
      const at = wasm.countResidues(job, group);
      const inMontgomeryForm = primesOf(wasm, group).map((p) => Number((count << 32n) % BigInt(p)));
      expect([...new Uint32Array(wasm.memory.buffer, at, 4)]).toEqual(inMontgomeryForm);
    }
  });
});

test("the largest count, which has the most blocks, is a Catalan number modulo its first and last primes", () => {
  const job = wasm.startCount(0, LARGEST_COUNT);
  for (const group of [0, mostGroups - 1]) {
    const at = wasm.countResidues(job, group);
    const residues = [...new Uint32Array(wasm.memory.buffer, at, 4)].map(BigInt);
    const moduli = primesOf(wasm, group).map(BigInt);
    const modulus = moduli.reduce((product, p) => product * p);
    let [above, below] = [1n << 32n, 1n];
    for (let n = 1n; n < LARGEST_COUNT; n++) {
      above = (above * (4n * n - 2n)) % modulus;
      below = (below * (n + 1n)) % modulus;
    }
    expect(moduli.map((p, lane) => (residues[lane] * below) % p)).toEqual(moduli.map((p) => above % p));
  }
});

// Real products stay far inside the bound on their rounding, so no count would show digits that are too large for it.
test.each([
  [true, 2 ** 52],
  [false, 2 ** 45],
])(
  "carrying keeps a number, and brings its digits to the size that the floats' proof needs (leaf: %s)",
  (isLeaf, most) => {
    const at = wasm.allocateBytes(16 * 24);
    const numberOf = (digits) => digits.reduceRight((value, digit) => (value << 17n) + BigInt(digit), 0n);
    const digit = fc.integer({ min: 1 - most, max: most - 1 });
    const check = (low) => {
      const digits = [...low, 0, 0, 0, 0];
      const floats = new Float64Array(wasm.memory.buffer, at, 2 * digits.length);
      floats.set(digits.flatMap((one) => [one, -one]));
      wasm.carryDigits(at, digits.length, isLeaf);
      expect(Math.max(...floats.map(Math.abs))).toBeLessThanOrEqual(2 ** 16 + 2 ** 11);
      expect(numberOf([...floats].filter((_, index) => index % 2 === 0))).toBe(numberOf(digits));
    };
    fc.assert(fc.property(fc.array(digit, { minLength: 20, maxLength: 20 }), check));
  },
);
