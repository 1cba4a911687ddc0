import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { refusal } from "../support/refusal.js";

const engine = await createEngine({ limits: { count: 500, valueDigits: 1e6, evaluationWork: 2e9 } });

test("long chains of small steps on a large value are exact", () => {
  const steps = {
    "1+": (v) => v + 1n,
    "-1+": (v) => v - 1n,
    "x*": (v) => v * 2n,
    "x1+*": (v) => v * 3n,
    "-1*": (v) => -v,
  };
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...Object.keys(steps)), { minLength: 300, maxLength: 600 }), (chain) => {
      const expected = chain.reduce((value, step) => steps[step](value), 4n);
      expect(engine.evaluate(`xx*${chain.join("")}`).value).toBe(expected);
    }),
  );
  expect(engine.evaluate(`x${"*x".repeat(1e6)}`).value === 2n ** 1000001n).toBe(true);
});

test("many large steps are refused by counted work, and many large values by what they hold", () => {
  const large = "(x+1)^(x^(x^x^x+x^x))";
  expect(refusal(() => engine.evaluate(`${large}+`.repeat(5000) + large)).limitName).toBe("evaluationWork");
  const held = `${"x^x^x^x^x+(".repeat(5000)}1${")".repeat(5000)}`;
  expect(refusal(() => engine.evaluate(held)).message).toContain("too many large values");
});
