import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { distinctByRecurrence } from "../bench/peers/distinct.mjs";
import { newInstance } from "../support/module.js";
import { GATE_SETS, ROOTS, range, trees } from "../support/naive.js";

// https://oeis.org/A373446
const A373446 = `1 1 1 2 2 3 3 6 7 10 10 18 19 27 30 50 53 80 85 133 146 209 223 350 382 544 597 886 962 1385 1507
  2197 2426 3422 3740 5413 5941 8295 9159 12994 14298 19947 21982 30763 34111 47005 51895 72202 79974
  109468 121545 167032 185276 252534 280427 382274 425703 575650 640243 867942`
  .split(/\s+/)
  .map(BigInt);

/** Both sides of the first transform, and of each doubling of the block length. */
const SWITCHES = [255, 256, 1024, 1025];

const operandsUnder = (gate, tree) =>
  tree[0] === gate ? [...operandsUnder(gate, tree[1]), ...operandsUnder(gate, tree[2])] : [tree];

/** The same text for formulas that differ only by commuting and associating. */
function normalForm(tree) {
  if (!Array.isArray(tree)) return "1";
  const [gate, left, right] = tree;
  const operands = gate === "^" ? [left, right].map(normalForm) : operandsUnder(gate, tree).map(normalForm).sort();
  return `${gate}(${operands})`;
}

test("the distinct counts with + and * are A373446", async () => {
  const engine = await createEngine();
  expect(engine.sequence("count", { gates: "+*", distinct: true, to: A373446.length }).terms).toEqual(A373446);
});

describe.each(GATE_SETS)("distinct formulas with %s", (gates) => {
  const options = { gates, distinct: true };
  const expected = distinctByRecurrence(1025, gates);

  test("are the normal forms of all formulas, by root", async () => {
    const engine = await createEngine();
    for (const n of range(1, 9)) {
      const forms = [...new Set(trees(n, { gates }).map(normalForm))];
      const rootedAt = (gate) => BigInt(forms.filter((form) => form[0] === gate).length);
      const byRoot = Object.fromEntries(Object.entries(ROOTS).map(([root, gate]) => [root, rootedAt(gate)]));
      expect(engine.count(n, options)).toEqual({ n: BigInt(n), count: BigInt(forms.length), byRoot });
    }
  });

  test("are the components of the graph under commuting and associating", async () => {
    const engine = await createEngine();
    for (const n of range(1, 12)) {
      const { components } = engine.graph(n, { gates, rules: "commute,associate" });
      expect(engine.count(n, options).count).toBe(BigInt(components));
    }
  });

  test("a fresh table is the recurrence, on both sides of each switch", async () => {
    for (const to of [1, 2, 3, 4, 31, 32, ...SWITCHES]) {
      const engine = await createEngine();
      const terms = (root) => engine.sequence("count", { ...options, to, root }).terms;
      const [all, mul, pow] = [expected.all, expected.mul, expected.pow].map((counts) => counts.slice(1, to + 1));
      expect(terms(undefined)).toEqual(all);
      expect(terms("mul")).toEqual(mul);
      expect(terms("pow")).toEqual(pow);
      expect(terms("add")).toEqual(all.map((count, index) => (index === 0 ? 0n : count - mul[index] - pow[index])));
    }
  });

  test("a count does not depend on what was asked before", async () => {
    const engine = await createEngine();
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1025 }), (n) => {
        engine.count(n, { gates });
        expect(engine.count(n, { ...options, root: "mul" }).count).toBe(expected.mul[n]);
        expect(engine.sequence("count", { ...options, from: n, to: n }).terms).toEqual([expected.all[n]]);
      }),
    );
  });
});

// The finite check behind A(n) ≤ K/x^n, which fixes how many primes a count takes: see docs/COUNTING.md.
test("the series of distinct formulas stays bounded at the point that sizes their counts", () => {
  const KNOWN = 2600;
  const { distinctBits } = newInstance();
  const logK = distinctBits(0);
  const slope = distinctBits(1) - logK;
  const { mul, pow } = distinctByRecurrence(KNOWN, "+*^");
  let logSeries = 0;
  for (const v of range(1, 4 * KNOWN)) {
    const power = 2 ** (-slope * v);
    const weight =
      v <= KNOWN ? (v === 1 ? 1 : Number(mul[v] + pow[v])) * power : v * 2 ** (2 * logK - slope * (v / 2 - 2));
    // −ln(1 − t) is at most t/(1 − t).
    logSeries += (Math.LOG2E * weight) / (1 - power);
  }
  expect(logSeries).toBeLessThan(logK - 1e-6);
});

test.each([
  [{ lopsided: true }, '"distinct" does not combine with "lopsided"'],
  [{ signed: true }, '"distinct" does not combine with "signed"'],
  [{ maxSize: 1000 }, '"distinct" does not combine with "maxSize"'],
  [{ gates: "+-*" }, "signed"],
])("distinct with %o is refused", async (other, message) => {
  const engine = await createEngine();
  expect(() => engine.count(5, { ...other, distinct: true })).toThrow(message);
  expect(() => engine.sequence("count", { ...other, distinct: true })).toThrow(message);
});

test("distinct goes with no other sequence, and has a limit of its own", async () => {
  const engine = await createEngine({ limits: { distinct: 50, count: 10, countTable: 10 } });
  expect(() => engine.sequence("ones", { distinct: true })).toThrow(
    '"distinct" does not combine with the sequence ones',
  );
  expect(engine.sequence("count", { distinct: true }).to).toBe(50n);
  const refusal = expect.objectContaining({ limitName: "distinct" });
  expect(() => engine.count(51, { distinct: true })).toThrow(refusal);
  expect(() => engine.sequence("count", { distinct: true, to: 51 })).toThrow(refusal);
});
