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
