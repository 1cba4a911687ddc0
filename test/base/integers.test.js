import fc from "fast-check";
import { expect, test } from "vitest";
import { longGcd } from "../../dist/lib/base/half-gcd.js";
import { gcd, integerRoot } from "../../dist/lib/base/integers.js";
import { decimalInSteps, powerInSteps } from "../../dist/lib/base/stepwise.js";

const quietly = () => {};
const ofBits = (most) =>
  fc.noBias(fc.integer({ min: 1, max: most }).chain((bits) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits))));

test("the long gcd is Euclid's, on both sides of the switch", () => {
  fc.assert(
    fc.property(ofBits(12_000), ofBits(12_000), ofBits(6000), (a, b, common) => {
      expect(longGcd(a * common, b * common, quietly)).toBe(gcd(a * common, b * common));
    }),
    { numRuns: 40 },
  );
});

test("the long gcd of neighbours, multiples, and numbers whose quotients are all small or all huge", () => {
  const mersenne = (bits) => (1n << bits) - 1n;
  const withQuotients = (length, quotientAt) =>
    Array.from({ length }).reduce(([a, b], _, at) => [quotientAt(at) * a + b, a], [77n, 0n]);
  for (const [a, b, expected] of [
    [mersenne(30_030n), mersenne(21_021n), mersenne(3003n)],
    [3n ** 9000n, 3n ** 9000n + 1n, 1n],
    [3n ** 9000n, 3n ** 9000n, 3n ** 9000n],
    [0n, -(3n ** 9000n), 3n ** 9000n],
    [1n << 20_000n, 3n ** 9000n * 32n, 32n],
    [...withQuotients(20_000, () => 1n), 77n],
    [...withQuotients(20, () => 1n << 1000n), 77n],
    [...withQuotients(3000, (at) => (at % 500 === 7 ? 1n << 3000n : 2n)), 77n],
  ]) {
    expect([longGcd(a, b, quietly), longGcd(b, a, quietly)]).toEqual([expected, expected]);
  }
});

test("an integer root is exact beside a power", () => {
  fc.assert(
    fc.property(fc.noBias(fc.bigInt(2n, 2n ** 200n)), fc.integer({ min: 2, max: 40 }), (root, degree) => {
      const power = root ** BigInt(degree);
      expect([power - 1n, power, power + 1n].map((n) => integerRoot(n, degree))).toEqual([root - 1n, root, root]);
    }),
  );
});

test("a power and its digits are the same in steps as at once", () => {
  const shares = [];
  const report = (done) => shares.push(done);
  const power = powerInSteps(-10n, 1_300_001n, report);
  expect(shares).toEqual([0.5]);
  expect(decimalInSteps(power - 7n, report) === `-1${"0".repeat(1_300_000)}7`).toBe(true);
  expect(shares.length).toBeGreaterThan(1);
});
