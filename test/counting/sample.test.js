import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { buildWeights, formulaText, newInstance } from "../support/module.js";
import { aroundPowersOfTwo, atomSplits, FAMILIES, postfix, ROOTS, trees, valueIn } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { expectDistribution } from "../support/uniform.js";

const engine = await createEngine();
const draw = (n, options) => engine.sample(n, { seed: 1, notation: "postfix", ...options }).formulas;

describe.each(FAMILIES)("%o", (family) => {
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

  test("exact arithmetic makes the very choices that floating point does", () => {
    const wasm = newInstance();
    const weights = buildWeights(wasm, family, 512);
    const sample = (n, root, margin) => {
      const sampler = wasm.startSamples(weights, n, root.charCodeAt(0), 7n, margin);
      return Array.from({ length: 30 }, () => formulaText(wasm, wasm.nextSample(sampler)));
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
