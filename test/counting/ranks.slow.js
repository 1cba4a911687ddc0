import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { aroundPowersOfTwo, FAMILIES, valueIn } from "../support/naive.js";

const engine = await createEngine();
const page = (n, options) => engine.formulas(n, { notation: "postfix", ...options });

describe.each(FAMILIES)("%o", (family) => {
  test("rank undoes unrank around every power of two", () => {
    for (const n of aroundPowersOfTwo(2048)) {
      for (const root of [undefined, "mul", "pow"]) {
        const { count } = engine.count(n, { ...family, root });
        for (const offset of count === 0n ? [] : [0n, count / 2n, (count * 618n) / 1000n, count - 1n]) {
          const [formula] = page(n, { ...family, root, offset, limit: 1 }).formulas;
          expect(valueIn(formula, family)).toBe(BigInt(n));
          expect(engine.evaluate(formula, { ...family, root }).rank).toBe(offset);
        }
      }
    }
  });
});

test.each([{ gates: "+*^" }, { gates: "+*", lopsided: true }])("unrank undoes rank at 10,000 for %o", (family) => {
  const [formula] = engine.sample(10000, { ...family, seed: 5, notation: "postfix" }).formulas;
  const { rank } = engine.evaluate(formula, family);
  expect(page(10000, { ...family, offset: rank, limit: 1 }).formulas).toEqual([formula]);
});
