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

/** Chi-square against a map from outcome to chance, within five deviations. Rare outcomes are pooled. */
export function expectDistribution(outcomes, chances) {
  const seen = new Map();
  for (const outcome of outcomes) seen.set(outcome, (seen.get(outcome) ?? 0) + 1);
  expect([...seen.keys()].filter((outcome) => !chances.has(outcome))).toEqual([]);
  const cells = [[0, 0]];
  for (const [outcome, chance] of chances) {
    const cell = [seen.get(outcome) ?? 0, chance * outcomes.length];
    if (cell[1] >= 5) cells.push(cell);
    else cells[0] = [cells[0][0] + cell[0], cells[0][1] + cell[1]];
  }
  const chi = cells.reduce((sum, [got, wanted]) => sum + (got - wanted) ** 2 / Math.max(wanted, 5), 0);
  expect(chi).toBeLessThan(cells.length + 5 * Math.sqrt(2 * cells.length));
}
