import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { buildWeights, newInstance } from "../support/module.js";
import {
  aroundPowersOfTwo,
  atomSplits,
  counts,
  FAMILIES,
  postfix,
  ROOTS,
  splits,
  trees,
  valueIn,
} from "../support/naive.js";
import { refusal } from "../support/refusal.js";

const engine = await createEngine();
const draw = (n, options) => engine.sample(n, { seed: 1, notation: "postfix", ...options }).formulas;

/** Chi-square against a map from outcome to chance, within five deviations. Rare outcomes are pooled. */
function expectDistribution(outcomes, chances) {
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

/** Calls back with the gate and operands of each node of a postfix formula. */
function visit(formula, see) {
  const stack = [];
  for (const token of formula) {
    const [left, right] = token === "1" ? [] : stack.splice(-2);
    stack.push(token === "1" ? 1 : token === "+" ? left + right : token === "*" ? left * right : left ** right);
    if (token !== "1") see(stack.at(-1), [token, left, right].join());
  }
}

function topSplit(formula) {
  let last;
  visit(formula, (_, split) => {
    last = split;
  });
  return last;
}

function splitChances(table, own) {
  const total = own.reduce((sum, [, left, right]) => sum + table[left] * table[right], 0n);
  return new Map(
    own.map((split) => [split.join(), Number((table[split[1]] * table[split[2]] * 10n ** 15n) / total) / 1e15]),
  );
}

describe.each(FAMILIES)("%o", (family) => {
  const table = counts(256, family);

  test.each([undefined, "add", "mul", "pow"])("with root %s, small formulas are equally likely", (root) => {
    for (const n of [1, 2, 4, 8, 9, 10]) {
      const all = trees(n, family).filter((tree) => !root || tree[0] === ROOTS[root]);
      if (all.length === 0) expect(refusal(() => draw(n, { ...family, root })).code).toBe("no_formula");
      else
        expectDistribution(
          draw(n, { ...family, root, k: 20 * all.length }),
          new Map(all.map((tree) => [postfix(tree), 1 / all.length])),
        );
    }
  });

  test("the top split is as likely as it has formulas", () => {
    for (const [n, root] of [[16], [65], [256], [16, "pow"], [64, "pow"], [24, "mul"], [36, "mul"]]) {
      const own = splits(n, family).filter(([gate]) => !root || gate === ROOTS[root]);
      if (own.length > 0)
        expectDistribution(draw(n, { ...family, root, k: 10000 }).map(topSplit), splitChances(table, own));
    }
  });

  test("samples are formulas of n at every size, and say whether they are exact", () => {
    for (const n of [...aroundPowersOfTwo(16384), 10000, 10001, 20001, 20002, 100000]) {
      const roots = new Set(atomSplits(n, family).map(([gate]) => (gate === "*" ? "mul" : "pow")));
      for (const root of n === 1 ? [undefined] : [undefined, "add", ...roots]) {
        const { exact, formulas } = engine.sample(n, { ...family, root, k: 2, seed: n, notation: "postfix" });
        expect(exact).toBe(n <= 10000);
        for (const formula of formulas) expect(valueIn(formula, family)).toBe(BigInt(n));
        if (root) expect(formulas[0].at(-1)).toBe(ROOTS[root]);
      }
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

  test("exact arithmetic makes the very choices that floating point does", () => {
    const wasm = newInstance();
    const weights = buildWeights(wasm, family, 512);
    const sample = (n, root, margin) => {
      const sampler = wasm.startSamples(weights, n, root.charCodeAt(0), 7n, margin);
      return Array.from({ length: 30 }, () => {
        const formula = wasm.nextSample(sampler);
        return Buffer.from(wasm.memory.buffer, wasm.formulaBytes(formula), wasm.formulaSize(formula)).toString();
      });
    };
    for (const n of [9, 16, 36, 64, 512]) {
      // A margin of the whole total sends every draw to the referee.
      for (const root of ["\0", ...family.gates]) expect(sample(n, root, 1)).toEqual(sample(n, root, 0));
    }
  });
});

test("a seed repeats a draw, whatever the engine has cached and however many are drawn", async () => {
  for (const [n, root] of [[50], [3000], [50000], [30000, "mul"]]) {
    const first = (await createEngine()).sample(n, { root, k: 2 });
    expect(engine.sample(n, { root, k: 3, seed: first.seed }).formulas.slice(0, 2)).toEqual(first.formulas);
    expect(engine.sample(n, { root, k: 2, seed: first.seed + 1n }).formulas).not.toEqual(first.formulas);
    expect(engine.sample(n, { root }).seed).not.toBe(first.seed);
  }
});

test("a sample of a million is a formula of a million", () => {
  for (const family of [{ gates: "+*^" }, { gates: "+*^", lopsided: true }]) {
    for (const root of [undefined, "mul", "pow"])
      expect(valueIn(draw(1e6, { ...family, root })[0], family)).toBe(1000000n);
  }
});

test.each([
  [7, { root: "mul" }, "7 is prime"],
  [12, { root: "pow" }, "not a perfect power"],
  [1, { root: "add" }, "no gate"],
  [4, { root: "pow", gates: "+*" }, "not among the gates"],
])("no formula of %i with %o", (n, options, reason) => {
  expect(refusal(() => draw(n, options))).toMatchObject({
    code: "no_formula",
    message: expect.stringContaining(reason),
  });
});
