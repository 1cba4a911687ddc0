import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";

const engine = await createEngine();

describe.each([
  ["left", `1${"+1".repeat(1e6)}`],
  ["right", `${"1+(".repeat(1e6 - 1)}1+1${")".repeat(1e6 - 1)}`],
])("a formula a million deep on the %s", (_, infix) => {
  test.each(["prefix", "postfix", "tree"])("goes through %s and back", (notation) => {
    const back = engine.evaluate(engine.evaluate(infix, { notation }).formula);
    expect({ ...back, formula: back.formula === infix }).toMatchObject({ value: 1000001n, depth: 1e6, formula: true });
  });

  test("prints as LaTeX", () => {
    expect(engine.evaluate(infix, { notation: "latex" }).formula === infix).toBe(true);
  });
});
