import { createEngine } from "integer-formulas";
import { expect } from "vitest";
import { valueIn } from "../support/naive.js";

export const engine = await createEngine({ limits: { shortestDigits: 1000 } });

/** The answer for n, checked to be a formula of n with the ones that it claims. */
export function answer(n, gates, effort) {
  const result = engine.shortest(n, { gates, effort, notation: "postfix" });
  expect(valueIn(result.formula, { gates, lopsided: true })).toBe(result.n);
  expect(result.formula.length).toBe(2 * result.ones - 1);
  expect(result.lowerBound).toBeLessThanOrEqual(result.ones);
  return result;
}
