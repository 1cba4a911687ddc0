import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { counts, FAMILIES, postfix, ROOTS, range, splits, trees } from "../support/naive.js";

const engine = await createEngine();
const page = (n, options) => engine.formulas(n, { notation: "postfix", ...options });

describe.each(FAMILIES)("%o", (family) => {
  const table = counts(300, family);

  function unrank(n, rank) {
    if (n === 1) return "1";
    let rest = rank;
    for (const [gate, left, right] of splits(n, family)) {
      if (rest < table[left] * table[right])
        return unrank(left, rest / table[right]) + unrank(right, rest % table[right]) + gate;
      rest -= table[left] * table[right];
    }
  }

  test.each([undefined, "add", "mul", "pow"])("with root %s, lists, unranks and ranks every small formula", (root) => {
    for (const n of range(1, 9)) {
      const all = trees(n, family)
        .filter((tree) => !root || tree[0] === ROOTS[root])
        .map(postfix);
      expect(page(n, { ...family, root, limit: 5000 })).toMatchObject({
        count: BigInt(all.length),
        formulas: all,
        next: null,
      });
      for (const [offset, formula] of all.entries()) {
        expect(page(n, { ...family, root, offset, limit: 2 }).formulas).toEqual(all.slice(offset, offset + 2));
        expect(engine.evaluate(formula, { ...family, root }).rank).toBe(BigInt(offset));
      }
    }
  });

  test("a page from any rank is the naive one", () => {
    const ranked = fc
      .integer({ min: 10, max: 300 })
      .chain((n) => fc.tuple(fc.constant(n), fc.bigInt({ min: 0n, max: table[n] - 3n })));
    fc.assert(
      fc.property(ranked, ([n, offset]) => {
        expect(page(n, { ...family, offset, limit: 3 }).formulas).toEqual(
          [0n, 1n, 2n].map((step) => unrank(n, offset + step)),
        );
      }),
      { numRuns: 40 },
    );
  });

  test("pages cross every boundary between splits", () => {
    let boundary = 0n;
    for (const [, left, right] of splits(144, family).slice(0, -1)) {
      boundary += table[left] * table[right];
      const expected = [unrank(144, boundary - 1n), unrank(144, boundary)];
      expect(page(144, { ...family, offset: boundary - 1n, limit: 2 }).formulas).toEqual(expected);
      expect(page(144, { ...family, offset: boundary, limit: 1 }).formulas).toEqual(expected.slice(1));
    }
  });
});

test("next leads through the whole list, and an offset past it gives an empty page", () => {
  const listed = [];
  for (let offset = 0n; offset !== null; ) {
    const { formulas, next } = page(6, { offset, limit: 29 });
    listed.push(...formulas);
    offset = next;
  }
  expect(listed).toEqual(trees(6, { gates: "+*^" }).map(postfix));
  expect(page(6, { offset: "1e100" })).toMatchObject({ count: 58n, formulas: [], next: null });
});

test.each([
  ["x*x", { gates: "+^" }],
  ["x^x", { gates: "+*" }],
  ["1+x", { lopsided: true }],
  ["x*(x+1)", { lopsided: true }],
  ["x*x", { root: "add" }],
  ["1", { root: "add" }],
  ["x+(-1)", {}],
  ["x^x^x^x^x", {}],
])("%s has no rank with %o", (formula, family) => {
  expect(engine.evaluate(formula, family).rank).toBeNull();
});
