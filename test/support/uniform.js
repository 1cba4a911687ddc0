import { expect } from "vitest";

/** Every formula is drawn, no other is, and chi-square is within five standard deviations. */
export function expectUniform(drawn, formulas) {
  const seen = new Map();
  for (const formula of drawn) seen.set(formula, (seen.get(formula) ?? 0) + 1);
  expect([...seen.keys()].sort()).toEqual(formulas.toSorted());
  const mean = drawn.length / seen.size;
  const chiSquare = [...seen.values()].reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0);
  expect(Math.abs(chiSquare - (seen.size - 1))).toBeLessThan(5 * Math.sqrt(2 * seen.size));
}
