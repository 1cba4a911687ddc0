import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { Census } from "../../dist/lib/counting/signed/census.js";
import { range } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { tabulate } from "./naive-signed.js";

const engine = await createEngine();
const signed = true;
const ALL_GATES = 3;

test("other stand-ins for huge powers give the same kinds", () => {
  const [ours, other] = [undefined, { bits: 2500, period: 60n }].map(
    (standIns) => new Census(ALL_GATES, () => {}, standIns),
  );
  for (const leaves of range(10, 13)) expect(tabulate(ours.byKind(leaves))).toEqual(tabulate(other.byKind(leaves)));
});

test("a stand-in has the power's residue modulo 13, and so its exponent's modulo 12", () => {
  const [ours, longer] = [undefined, { bits: 2500, period: 60n }].map((standIns) => {
    const { values, counts } = new Census(ALL_GATES, () => {}, standIns).byValue(10);
    const byResidue = {};
    for (const [id, { p, q }] of values.entries()) {
      const key = [p % 13n, q % 13n];
      byResidue[key] = (byResidue[key] ?? 0) + counts[id];
    }
    return byResidue;
  });
  expect(ours).toEqual(longer);
});

test("a free part of 15 leaves, which the argument for stand-ins does not cover, is refused", () => {
  expect(refusal(() => engine.count(1, { signed, maxSize: 31 })).limitName).toBe("signedCensus");
});

test("from the top down and from the bottom up, 12 leaves give the same counts", () => {
  const census = new Census(ALL_GATES, () => {});
  const levels = range(1, 12).map((leaves) => census.byValue(leaves));
  const countOf = (n) =>
    levels.reduce((sum, level) => sum + (level.counts[level.idOf({ p: BigInt(n), q: 1n })] ?? 0), 0);
  expect(engine.sequence("count", { signed, maxSize: 23, to: 100 }).terms.map(Number)).toEqual(
    range(1, 100).map(countOf),
  );
});

test.each([
  [16, undefined],
  [1, 23],
  [1000, 27],
])("large formulas of %d have that value, and pages join up", (n, maxSize) => {
  const options = { signed, maxSize };
  const offset = engine.count(n, options).count / 2n;
  const page = engine.formulas(n, { ...options, offset, limit: 300 }).formulas;
  expect(new Set(page).size).toBe(300);
  expect(engine.formulas(n, { ...options, offset: offset + 299n, limit: 1 }).formulas).toEqual([page[299]]);
  for (const formula of [...page, ...engine.sample(n, { ...options, k: 300, seed: 2 }).formulas]) {
    const { value, size } = engine.evaluate(formula);
    expect(value).toBe(BigInt(n));
    expect(size).toBeLessThanOrEqual(maxSize ?? 2 * n - 1);
  }
});
