import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { valueIn } from "../support/naive.js";
import { refusal } from "../support/refusal.js";

const engine = await createEngine({ limits: { shortestDigits: 1000 } });
const log3 = (n) => n.toString(3).length;

function answer(n, gates, effort) {
  const result = engine.shortest(n, { gates, effort, notation: "postfix" });
  expect(valueIn(result.formula, { gates, lopsided: true })).toBe(result.n);
  expect(result.formula.length).toBe(2 * result.ones - 1);
  expect(result.lowerBound).toBeLessThanOrEqual(result.ones);
  return result;
}

test("a random large n with + and * takes under 3.55·log₃ n ones, even with no effort", () => {
  for (const digits of [30, 100, 1000]) {
    for (const n of fc.sample(
      fc.noBias(fc.bigInt({ min: 10n ** BigInt(digits - 1), max: 10n ** BigInt(digits) - 1n })),
      4,
    )) {
      for (const effort of digits === 30 ? [undefined] : [undefined, 0]) {
        const { ones, lowerBound, optimal } = answer(n, "+*", effort);
        expect(ones).toBeLessThan(3.55 * (log3(n) - 1));
        expect([optimal, Math.abs(lowerBound - 3 * log3(n)) <= 3]).toEqual([false, true]);
      }
    }
  }
});

test("any n has a formula with each gate set, near powers and smooth numbers too", () => {
  const power = fc
    .tuple(fc.bigInt({ min: 2n, max: 3000n }), fc.bigInt({ min: 1n, max: 70n }))
    .map(([base, exponent]) => base ** exponent);
  const shaped = fc
    .tuple(power, fc.oneof(fc.constant(1n), power), fc.bigInt({ min: -40n, max: 40n }))
    .map(([a, b, gap]) => a * b + gap);
  const numbers = fc.oneof(shaped, shaped, fc.bigInt({ min: 1n, max: 10n ** 200n })).filter((n) => n > 0n);
  fc.assert(
    fc.property(numbers, fc.constantFrom("+*", "+^", "+*^"), (n, gates) => void answer(n, gates, 3e6)),
    { numRuns: 200 },
  );
});

test.each([
  ["10^100", "+*^", 14],
  ["10^100+1", "+*^", 15],
  ["3^1000", "+^", 12],
  ["3^1000", "+*", 3000],
  ["2*3^1000", "+*", 3002],
])("%s with %s is proven to take %i ones", (n, gates, ones) => {
  expect(answer(n, gates)).toMatchObject({ ones, optimal: true });
});

// Each figure is the ones of the formula that the number is written as, its parts at their shortest; the last is 2·(2^520 − 1) + 1 in factors.
test.each([
  ["7*10^300+3", "+*^", 27],
  ["2^1000+3^500", "+^", 26],
  ["2^100*3^50*7^20", "+*^", 36],
  ["1234567^100+10", "+*^", 40],
  ["2^3000", "+*", 6000],
  ["163^300", "+*", 4500],
  ["2^521-1", "+*", 1060],
])("%s with %s takes at most %i ones", (n, gates, ones) => {
  expect(answer(n, gates).ones).toBeLessThanOrEqual(ones);
});

test("the many beams of one structured number share their memory", async () => {
  const small = await createEngine({ limits: { memory: 12_000_000 } });
  const n = (7n ** 500n + 11n ** 400n + 13n ** 300n) * 1234567891n ** 40n * 5n ** 100n - 12345n;
  expect(small.shortest(n, { gates: "+*", effort: 2e9 }).n).toBe(n);
});

test("past the limit on digits, n is refused", () => {
  expect(answer("10^1000-1", "+*^").optimal).toBe(false);
  expect(refusal(() => engine.shortest("10^1000")).limitName).toBe("shortestDigits");
  expect(refusal(() => engine.shortest("10^100", { gates: "+" })).code).toBe("limit_exceeded");
});
