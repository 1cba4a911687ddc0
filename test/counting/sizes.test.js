import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { sizesByRecurrence } from "../bench/peers/sizes.mjs";
import { aroundPowersOfTwo, FAMILIES, fewestOnes, postfix, ROOTS, range, trees, valueIn } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { expectUniform } from "../support/uniform.js";

const engine = await createEngine();
const notation = "postfix";

test.each(FAMILIES)("sizes, counts and lists of %j are those of enumeration", (family) => {
  for (const n of range(1, 9)) {
    const every = trees(n, family).map(postfix);
    for (const root of [undefined, ...Object.keys(ROOTS)]) {
      const rooted = every.filter((formula) => !root || formula.endsWith(ROOTS[root]));
      const sizes = {};
      for (const { length } of rooted) sizes[length] = (sizes[length] ?? 0n) + 1n;
      expect(engine.sizes(n, { ...family, root })).toEqual({ n: BigInt(n), count: BigInt(rooted.length), sizes });
      for (const maxSize of [1, 9, 12, 13, 100]) {
        const expected = rooted.filter(({ length }) => length <= maxSize);
        const options = { ...family, root, maxSize };
        const { formulas } = engine.formulas(n, { ...options, notation, limit: 5000 });
        expect(engine.count(n, options).count).toBe(BigInt(expected.length));
        expect(formulas.toSorted().join()).toBe(expected.toSorted().join());
        expect(formulas.toSorted((a, b) => a.length - b.length).join()).toBe(formulas.join());
      }
    }
  }
});

test("a fresh table agrees with the two-index recurrence on both sides of each transform size", async () => {
  const table = sizesByRecurrence(66);
  for (const n of aroundPowersOfTwo(66)) {
    const expected = table[n].flatMap((count, ones) => (count > 0n ? [[2 * ones - 1, count]] : []));
    expect((await createEngine()).sizes(n).sizes).toEqual(Object.fromEntries(expected));
  }
});

test.each(FAMILIES)("the sizes of 256 in %j sum to the counts, and start at the shortest", (family) => {
  for (const root of [undefined, "mul", "pow"]) {
    expect(engine.sizes(256, { ...family, root }).count).toBe(engine.count(256, { ...family, root }).count);
  }
  expect(Number(Object.keys(engine.sizes(256, family).sizes)[0])).toBe(2 * fewestOnes(256, family.gates)[256] - 1);
});

test("pages anywhere hold distinct formulas within the bound, and join up", () => {
  const choices = [fc.constantFrom(...FAMILIES), fc.integer({ min: 30, max: 256 }), fc.integer({ min: 1, max: 520 })];
  const property = fc.property(...choices, fc.bigInt(0n, 2n ** 600n), (family, n, maxSize, pick) => {
    const options = { ...family, maxSize, notation };
    const { count } = engine.formulas(n, options);
    fc.pre(count > 3n);
    for (const offset of [pick % (count - 2n), count - 3n]) {
      const { formulas } = engine.formulas(n, { ...options, offset, limit: 3 });
      expect(new Set(formulas).size).toBe(3);
      expect(engine.formulas(n, { ...options, offset: offset + 2n, limit: 1 }).formulas).toEqual([formulas[2]]);
      for (const formula of formulas) {
        expect(valueIn(formula, family)).toBe(BigInt(n));
        expect(formula.length).toBeLessThanOrEqual(maxSize);
      }
    }
  });
  fc.assert(property, { numRuns: 100 });
});

test.each([
  [9, { maxSize: 13 }],
  [12, { maxSize: 17, root: "mul" }],
  [16, { maxSize: 19, lopsided: true }],
])("samples of %d with %j are uniform", (n, options) => {
  const { formulas } = engine.formulas(n, { ...options, limit: 1000 });
  const drawn = engine.sample(n, { ...options, k: 50 * formulas.length, seed: 1 });
  expect(drawn.exact).toBe(true);
  expectUniform(drawn.formulas, formulas);
});

test("a sample does not depend on the table that is kept", async () => {
  const options = { maxSize: 61, seed: 7, k: 5 };
  engine.sizes(200);
  expect((await createEngine()).sample(60, options)).toEqual(engine.sample(60, options));
});

test("the sequence of counts takes the bound, and no other sequence does", () => {
  const expected = range(1, 9).map((n) =>
    BigInt(trees(n, { gates: "+*^" }).filter((tree) => postfix(tree).length <= 11).length),
  );
  expect(engine.sequence("count", { maxSize: 11, to: 9 }).terms).toEqual(expected);
  expect(refusal(() => engine.sequence("ones", { maxSize: 11 })).message).toContain("does not combine");
});

test("refusals", async () => {
  expect(refusal(() => engine.sample(9, { maxSize: 7 })).code).toBe("no_formula");
  expect(refusal(() => engine.count(9, { maxSize: 0 })).code).toBe("invalid_input");
  expect(refusal(() => engine.count(1501, { maxSize: 99 })).limitName).toBe("sizes");
  expect(engine.count(1501, { maxSize: "1e30" })).toEqual(engine.count(1501));
  const tight = await createEngine({ limits: { sizesWork: 1000 } });
  expect(refusal(() => tight.sample(50, { maxSize: 80, k: 100 })).limitName).toBe("sizesWork");
});
