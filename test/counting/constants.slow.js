import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { GATE_SETS, range } from "../support/naive.js";
import { digitsOf, rounded } from "./digits.js";

const engine = await createEngine();

describe.each(GATE_SETS)("lopsided %s", (gates) => {
  const family = { gates, lopsided: true };

  test("each level of the expansion rounds to the coarser ones", () => {
    const long = engine.constants(gates === "+*^" ? 40 : 30, family);
    expect(long.errorBound).toBe("estimated");
    for (const digits of range(1, gates === "+*^" ? 30 : 17)) {
      const { rho, c } = engine.constants(digits, family);
      expect([rho, c].map(digitsOf)).toEqual([rounded(long.rho, digits), rounded(long.c, digits)]);
    }
  });
});
