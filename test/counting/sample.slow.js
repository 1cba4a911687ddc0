import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { counts, FAMILIES, ROOTS, splits } from "../support/naive.js";
import { expectDistribution } from "../support/uniform.js";
import { topSplit, visit } from "./splits.js";

const engine = await createEngine();
const draw = (n, options) => engine.sample(n, { seed: 1, notation: "postfix", ...options }).formulas;

function splitChances(table, own) {
  const total = own.reduce((sum, [, left, right]) => sum + table[left] * table[right], 0n);
  return new Map(
    own.map((split) => [split.join(), Number((table[split[1]] * table[split[2]] * 10n ** 15n) / total) / 1e15]),
  );
}

describe.each(FAMILIES)("%o", (family) => {
  const table = counts(256, family);

  test("the top split is as likely as it has formulas", () => {
    for (const [n, root] of [[16], [65], [256], [16, "pow"], [64, "pow"], [24, "mul"], [36, "mul"]]) {
      const own = splits(n, family).filter(([gate]) => !root || gate === ROOTS[root]);
      if (own.length > 0)
        expectDistribution(draw(n, { ...family, root, k: 10000 }).map(topSplit), splitChances(table, own));
    }
  });

  test("in a huge sample, the subformulas of one value are uniform too", () => {
    const inner = { 4: [], 6: [], 9: [], 16: [], 40: [] };
    for (const formula of draw(200000, { ...family, k: 3 }))
      visit(formula, (value, split) => inner[value]?.push(split));
    for (const [value, outcomes] of Object.entries(inner)) {
      expectDistribution(outcomes, splitChances(table, splits(Number(value), family)));
    }
  });

  test("huge samples have the shape and size of exact ones", () => {
    // Two means over independent draws, a unit of n apart, agree within five standard errors.
    const measures = [
      (formula) => formula.length,
      (formula) => Math.log(Math.min(...topSplit(formula).split(",").slice(1))),
    ];
    const both = [10000, 10001].map((n) => draw(n, { ...family, k: 300 }));
    for (const [index, measure] of measures.entries()) {
      const [exact, huge] = both.map((formulas) => formulas.map(measure));
      const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
      const variance = mean(exact.map((value) => value ** 2)) - mean(exact) ** 2;
      const slack = index === 0 ? 2 : 0;
      expect(Math.abs(mean(exact) - mean(huge))).toBeLessThanOrEqual(
        slack + 5 * Math.sqrt((2 * Math.abs(variance)) / 300),
      );
    }
  });
});
