import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { refusal } from "../support/refusal.js";
import { anyTree } from "../support/trees.js";
import { chain, goodstein, horner, X } from "./definitions.js";

const engine = await createEngine();
const small = await createEngine({ limits: { valueDigits: 300 } });
const normal = (formula, form) => engine.normalize(formula, { form, two: "x" }).formula;
const stack = (height) => Array(height).fill("x").join("^");
const anyForm = fc.constantFrom("goodstein", "horner");

function valueIfShort(tree) {
  try {
    return small.evaluate(tree, { gates: "+" }).value;
  } catch (error) {
    if (error.limitName !== "valueDigits") throw error;
    return fc.pre(false);
  }
}

test("agrees with encode wherever the value can be written", () => {
  fc.assert(
    fc.property(anyTree([1, "x"]), anyForm, (tree, form) => {
      expect(engine.normalize(tree, { form })).toEqual(engine.encode(valueIfShort(tree), { form }));
    }),
  );
  for (const n of ["3^9000", "10^500", "1025^77"]) {
    const { formula, value } = engine.encode(n, { form: "tower" });
    expect(engine.normalize(formula)).toEqual(engine.encode(value, { form: "goodstein" }));
  }
});

test("sums and products of sparse numbers, with exponents on both sides of a word", () => {
  const base = fc.constantFrom(
    2n,
    2n ** 29n - 3n,
    2n ** 30n - 3n,
    2n ** 31n - 2n,
    2n ** 70n - 3n,
    2n ** 70n + 2n ** 40n,
  );
  const exponent = fc.tuple(base, fc.bigInt(0n, 5n)).map(([start, offset]) => start + offset);
  const sum = fc.array(exponent, { minLength: 1, maxLength: 6 });
  const treeOf = (exponents) =>
    chain(
      "+",
      exponents.map((e) => ["^", X, goodstein(e)]),
    );
  const powerIn = (e) => (e === 1n ? X : ["^", X, horner(e)]);
  fc.assert(
    fc.property(sum, sum, sum, (a, b, c) => {
      const bits = new Set();
      for (let e of [...a.flatMap((left) => b.map((right) => left + right)), ...c]) {
        while (bits.delete(e)) e++;
        bits.add(e);
      }
      const falling = [...bits].sort((left, right) => (left < right ? 1 : -1));
      const tree = ["+", ["*", treeOf(a), treeOf(b)], treeOf(c)];
      const inForm = (form) => small.normalize(tree, { form, notation: "tree" }).formula;
      expect(inForm("goodstein")).toEqual(treeOf(falling));
      const nested = falling.reduce((inner, e, at) => {
        const power = powerIn(e - (falling[at + 1] ?? 0n));
        return inner ? ["*", power, ["+", inner, 1]] : power;
      }, null);
      expect(inForm("horner")).toEqual(nested);
    }),
    { numRuns: 60 },
  );
});

test("an exponent that just outgrows a word is the same however it is made", () => {
  const [top, half] = [2n ** 30n, 2n ** 29n];
  const sum = (...exponents) =>
    chain(
      "+",
      exponents.map((exponent) => ["^", X, goodstein(exponent)]),
    );
  for (const [made, rest] of [
    [["*", sum(half), sum(half)], []],
    [sum(top - 1n, top - 1n), []],
    [["*", sum(half, half - 1n), sum(half - 1n, half - 2n)], [top - 3n]],
  ]) {
    expect(small.normalize(["+", made, sum(top)], { notation: "tree" }).formula).toEqual(sum(top + 1n, ...rest));
  }
});

test("numbers far too large to write down", () => {
  const [huge, written] = [stack(7), "x^(x^(x^(x^(x^x))))"];
  expect(engine.normalize(`${huge}+${huge}`, { two: "x" })).toMatchObject({ value: null, formula: `x^(${written}+1)` });
  expect(normal(`(${huge}+1)^x`)).toBe(`x^(x^(x^(x^(x^(x^x)))+1))+x^(${written}+1)+1`);
  expect(normal(`(x+1)*${huge}`, "horner")).toBe(`x^(${written})*(x+1)`);
  expect(normal(`(${huge})^(${huge})`)).toBe(`x^(x^(${written}+x^(x^(x^(x^x)))))`);
});

test("a tower 50,000 high needs no call stack", () => {
  const tall = stack(50_000);
  expect(engine.normalize(`${tall}+x^${tall}`)).toMatchObject({ ones: 200_002, depth: 50_002, value: null });
});

test("every step keeps the value, and the last one is the answer", () => {
  fc.assert(
    fc.property(anyTree([1, "x"], undefined, 3), anyForm, (tree, form) => {
      const value = valueIfShort(tree);
      const { steps, formula } = engine.normalize(tree, { form, steps: true });
      const formulas = [engine.evaluate(tree, { gates: "+" }).formula, ...steps.map((step) => step.formula)];
      expect(formulas.at(-1)).toBe(formula);
      for (const [at, step] of steps.entries()) {
        expect(valueIfShort(step.formula)).toBe(value);
        expect(step.formula).not.toBe(formulas[at]);
      }
    }),
  );
});

test("the steps of the paper's example", () => {
  expect(engine.normalize("(x^x+1)^(x+1)", { steps: true, two: "x" }).steps).toEqual([
    { rule: "expand", formula: "(x^x+1)^x*(x^x+1)" },
    { rule: "distribute", formula: "(x^(x^x)+x^x+x^x+1)*(x^x+1)" },
    { rule: "carry", formula: "(x^(x^x)+x^(x+1)+1)*(x^x+1)" },
    { rule: "distribute", formula: "x^(x^x+x)+x^(x^x+1)+x^(x^x)+x^(x+1)+x^x+1" },
  ]);
});

test("what cannot be written is refused, with its limit", async () => {
  expect(refusal(() => normal(`(x+1)^${stack(6)}`)).limitName).toBe("normalizeTerms");
  expect(refusal(() => normal(`${stack(8)}+x`, "horner")).limitName).toBe("normalizeTerms");
  expect(refusal(() => normal("x+(-1)")).code).toBe("invalid_input");
  const tight = await createEngine({ limits: { normalizeWork: 1_000_000, outputSize: 2000, items: 3 } });
  expect(refusal(() => tight.normalize(`(x+1)^${stack(4)}`)).limitName).toBe("normalizeWork");
  expect(refusal(() => tight.normalize("(x+1)^(x^x)^(x^x)")).limitName).toBe("outputSize");
  expect(refusal(() => tight.normalize("(x^x+1)^(x+1)", { steps: true })).limitName).toBe("items");
});
