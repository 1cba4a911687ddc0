import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { refusal } from "../support/refusal.js";

const engine = await createEngine({ limits: { valueDigits: 300 } });

test.each([
  ["(1+1+1)*(1+1)*(1+1+1)+1+1", { gates: "add,mul" }, "2*3^2+2"],
  ["(1+1+1)*(1+1)*(1+1+1)+1+1", {}, "2*3*3+2"],
  ["(x*(x+1)+1)*x*(x*(x+1)+1)", { gates: "add,mul", notation: "latex" }, "2\\cdot (2\\cdot 3+1)^{2}"],
  ["x*(x+x)*3*x", { gates: "add,mul" }, "2^4*3"],
  ["1+1+1+1+1+1+1", {}, "5+2"],
  ["1+x*x-1-1", { gates: "add,sub,mul" }, "2^2+1-2"],
  ["x^(x+1)*x^x^x", {}, "2^3*2^(2^2)"],
  ["x^(x+1)", { gates: "add,mul" }, "2^(2+1)"],
  ["x^(x+1)+x", { two: "x" }, "x^3+x"],
])("%s with %j and numerals is %s", (formula, options, text) => {
  expect(engine.evaluate(formula, { ...options, numerals: true }).formula).toBe(text);
});

test("two=2 writes 2 where two=x writes x", () => {
  for (const notation of ["infix", "prefix", "postfix", "latex", "dot"]) {
    for (const n of [266, 2n ** 70n + 5n]) {
      const [withX, withTwo] = ["x", 2].map((two) => engine.encode(n, { form: "goodstein", notation, two }).formula);
      expect(withTwo).toBe(withX.replaceAll("x", "2"));
    }
  }
  expect(engine.evaluate("x+1", { notation: "tree", two: "2" }).formula).toEqual(["+", 2, 1]);
});

test("what a notation cannot write is refused", () => {
  expect(refusal(() => engine.formulas(3, { numerals: true, notation: "prefix" })).message).toContain("infix or latex");
  expect(refusal(() => engine.evaluate("3-2", { notation: "postfix" })).message).toContain('"gates" has sub');
});

const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 6, depthSize: "medium" },
    fc.constantFrom(1, 1, 1, ["+", 1, 1], ["+", 1, ["+", 1, 1]], -1),
    { arbitrary: fc.tuple(fc.constantFrom(..."+++***-^"), tie("tree"), tie("tree")), weight: 3 },
    tie("tree").map((factor) => ["*", factor, factor]),
  ),
}));

const spellings = fc.oneof(
  fc.record({
    notation: fc.constantFrom("infix", "latex", "prefix", "postfix", "tree"),
    two: fc.constantFrom("1+1", "x", "2"),
  }),
  fc.record({
    notation: fc.constantFrom("infix", "latex"),
    two: fc.constantFrom("1+1", "x"),
    numerals: fc.constant(true),
  }),
);

test("what we write comes back with the same value and ones, in every notation and with any gates", () => {
  const gateSets = fc.constantFrom("+", "+*", "+^", "+*^", "+-*", "+-*^");
  let tried = 0;
  fc.assert(
    fc.property(trees, gateSets, spellings, (tree, gates, spelling) => {
      let written;
      try {
        written = engine.evaluate(tree, { gates, ...spelling });
      } catch (error) {
        expect(error.message).toMatch(/fractional exponent|negative power|too large|"gates" has sub/);
        return;
      }
      tried++;
      const text = spelling.notation === "tree" ? JSON.stringify(written.formula) : written.formula;
      const { value, ones } = engine.evaluate(text, { gates });
      expect({ value, ones }, text).toEqual({ value: written.value, ones: written.ones });
    }),
    { numRuns: 3000 },
  );
  expect(tried).toBeGreaterThan(1500);
});
