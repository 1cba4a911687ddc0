import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { counts, countsModulo, FAMILIES, PRIME, ROOTS, range, residue, splits } from "../support/naive.js";
import * as oeis from "../support/oeis.js";

/**
 * Both sides of: the first transform, a look-up giving way to one count, each doubling of the block length, and the
 * first doubling by Newton's step (1152). A table to 1152 also has every shape of a tree with up to three leaves.
 */
const SWITCHES = [159, 160, 512, 513, 575, 576, 1151, 1152];

test.each([
  ["A000108", { gates: "+" }],
  ["A000992", { gates: "+", lopsided: true }],
  ["A214833", { gates: "+*" }],
  ["A214843", { gates: "+^" }],
  ["A214836", { gates: "+*^" }],
])("the counts are %s", async (name, family) => {
  const engine = await createEngine();
  expect(engine.countTable(oeis[name].length, family)).toEqual([0n, ...oeis[name]]);
});

describe.each(FAMILIES)("%o", (family) => {
  const exact = counts(600, family);
  const residues = countsModulo(PRIME, 1200, family);

  test("a fresh table of each length is the recurrence", async () => {
    for (const n of [...range(1, 200), 255, 256, 257, 511, 512, 513, 600]) {
      expect((await createEngine()).countTable(n, family)).toEqual(exact.slice(0, n + 1));
    }
  });

  test("tables and single counts hold on both sides of each switch of algorithm", async () => {
    for (const n of [...SWITCHES, 1200]) {
      const engine = await createEngine();
      const single = engine.count(n, family);
      const table = engine.countTable(n, family);
      expect(table.map(residue)).toEqual([...residues.subarray(0, n + 1)]);
      expect(single.count).toBe(table[n]);
      expect(engine.count(n, family)).toEqual(single);
    }
  });

  test("each root has its own splits' formulas", async () => {
    const tables = await createEngine();
    const singles = await createEngine();
    for (const n of [...range(1, 70), 256, ...range(512, 540), 576, 599, 600]) {
      for (const [root, gate] of Object.entries(ROOTS)) {
        const own = splits(n, family).filter(([top]) => top === gate);
        const expected = own.reduce((sum, [, left, right]) => sum + exact[left] * exact[right], 0n);
        expect(singles.count(n, { ...family, root })).toMatchObject({ count: expected, byRoot: { [root]: expected } });
        expect(tables.countTable(n, { ...family, root })[n]).toBe(expected);
      }
    }
  });
});

test("a count does not depend on what was asked before", async () => {
  const engine = await createEngine();
  const exact = FAMILIES.map((family) => counts(700, family));
  fc.assert(
    fc.property(fc.nat(7), fc.integer({ min: 1, max: 700 }), fc.boolean(), (index, n, asTable) => {
      const got = asTable ? engine.countTable(n, FAMILIES[index])[n] : engine.count(n, FAMILIES[index]).count;
      expect(got).toBe(exact[index][n]);
    }),
  );
});
