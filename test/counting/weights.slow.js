import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { buildWeights, newInstance } from "../support/module.js";
import { FAMILIES, range } from "../support/naive.js";

const MILLION = 1e6;

/** A float as an integer and a power of two. */
function exactly(float) {
  const exponent = Math.floor(Math.log2(float)) - 60;
  return [BigInt(float / 2 ** exponent), BigInt(exponent)];
}

describe.each(FAMILIES)("%o", (family) => {
  const wasm = newInstance();
  const table = buildWeights(wasm, family, MILLION);
  const weights = Float64Array.from({ length: MILLION + 1 }, (_, value) => wasm.weightOf(table, value));

  test("weights of the exact range are within the rounding that the sampler allows for", async () => {
    const engine = await createEngine();
    const [x, xExponent] = exactly(weights[1]);
    for (const value of [...range(2, 70), 400, 401, 402, 1024, 4097, 10000]) {
      const [weight, exponent] = exactly(weights[value]);
      const scaled = weight << (exponent - xExponent * BigInt(value));
      const wanted = engine.count(value, family).count * x ** BigInt(value);
      const roundings = Number(((scaled - wanted) << 53n) / wanted);
      expect(Math.abs(roundings)).toBeLessThanOrEqual(16 * (value - 1));
    }
  });

  test("each sum of the recurrence adds fewer than 16 roundings", () => {
    const fixed = Array.from(weights.subarray(0, 10001), (weight) => BigInt(Math.round(weight * 2 ** 100)));
    for (const value of range(9801, 10000)) {
      let sum = 0n;
      for (let right = 1; 2 * right <= value; right++) {
        sum += fixed[right] * fixed[value - right] * (family.lopsided || 2 * right === value ? 1n : 2n);
      }
      expect(Math.abs(Number((((fixed[value] << 100n) - sum) << 53n) / sum))).toBeLessThan(16);
    }
  });

  test("fitted weights satisfy the recurrence to 2 parts in 10^11", () => {
    // The bound on a huge sample's error in docs/COUNTING.md rests on this.
    for (
      let first = 10001;
      first < MILLION;
      first = Math.min(Math.ceil(first * 1.1), first < MILLION - 3 ? MILLION - 3 : MILLION)
    ) {
      for (const value of range(first, first + 3)) {
        let sum = 0;
        for (let right = Math.floor(value / 2); right >= 1; right--) {
          sum += weights[right] * weights[value - right] * (family.lopsided || 2 * right === value ? 1 : 2);
        }
        expect(Math.abs(sum / weights[value] - 1)).toBeLessThan(2e-11);
      }
    }
  });
});
