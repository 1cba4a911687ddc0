import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { Census, LAST_EXACT_LEVEL } from "../../dist/lib/counting/signed/census.js";
import { GATE_SETS, ROOTS, range } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { expectUniform } from "../support/uniform.js";
import { signedFormulas, signedValues, tabulate } from "./naive-signed.js";

const engine = await createEngine();
const signed = true;
const ALL_GATES = 3;
const withValue = (entries, n) => entries.filter(({ value }) => value[0] === BigInt(n) && value[1] === 1n);
const total = (entries) => entries.reduce((sum, { count }) => sum + count, 0n);

test.each(GATE_SETS)("lists and counts with %s are those of enumeration", (gates) => {
  const every = signedFormulas(6, gates);
  for (const n of [1, 2, 3, 4, 5, 6, 8, 9, 16, 27]) {
    const texts = withValue(every, n).map(({ text }) => text);
    for (const root of [undefined, ...Object.keys(ROOTS)]) {
      const expected = texts.filter((text) => !root || text.endsWith(ROOTS[root]));
      const options = { gates, root, signed, maxSize: 12 };
      const { formulas } = engine.formulas(n, { ...options, notation: "postfix", limit: 1e5 });
      expect(formulas.toSorted().join()).toBe(expected.sort().join());
      expect(engine.count(n, options).count).toBe(BigInt(expected.length));
    }
  }
});

test.each([
  ["+", 19],
  ["+*", 15],
  ["+^", 9],
  ["+*^", 9],
])("counts with %s to %d leaves are those of a table of all values", (gates, most) => {
  const levels = signedValues(most, gates);
  const upTo = (leaves, n) => total(withValue(levels.slice(0, leaves + 1).flat(), n));
  expect(engine.sequence("count", { gates, signed, to: most }).terms).toEqual(range(1, most).map((n) => upTo(n, n)));
  expect(engine.sequence("count", { gates, signed, maxSize: 2 * most - 1, to: 40 }).terms).toEqual(
    range(1, 40).map((n) => upTo(most, n)),
  );
});

test("the last exact level holds true values", () => {
  const expected = signedValues(LAST_EXACT_LEVEL, "+*^")
    .at(-1)
    .map(({ value, count }) => [String(value), Number(count)]);
  expect(tabulate(new Census(ALL_GATES, () => {}).byValue(LAST_EXACT_LEVEL))).toEqual(Object.fromEntries(expected));
});

test("all formulas of 14 leaves, valid or not, can be counted in a float", () => {
  const all = [0n, 2n];
  const asFactor = (leaves) => (leaves === 1 ? 1n : all[leaves]);
  for (const k of range(2, 14)) {
    all[k] = range(1, k - 1).reduce((sum, j) => sum + all[j] * all[k - j] + 2n * asFactor(j) * asFactor(k - j), 0n);
  }
  expect(all[14]).toBeLessThan(2n ** 53n);
});

test("samples are uniform", () => {
  const formulas = withValue(signedFormulas(5, "+*^"), 3).map(({ text }) => text);
  const options = { signed, maxSize: 9, notation: "postfix", seed: 1, k: 50 * formulas.length };
  expectUniform(engine.sample(3, options).formulas, formulas);
});

test("refusals", async () => {
  expect(refusal(() => engine.count(4, { signed, lopsided: true })).message).toContain("do not combine");
  expect(refusal(() => engine.sequence("size", { signed })).message).toContain("does not combine");
  expect(refusal(() => engine.sample(5, { signed, maxSize: 7 })).code).toBe("no_formula");
  expect(refusal(() => engine.count(20, { signed })).limitName).toBe("signedLeaves");
  expect(refusal(() => engine.count(2, { signed, maxSize: "1e30" })).limitName).toBe("signedLeaves");
  expect(refusal(() => engine.count("1e30", { signed, maxSize: 9 })).limitName).toBe("signedValue");
  const tight = await createEngine({ limits: { signedCensus: 5, signedWork: 5000 } });
  expect(refusal(() => tight.count(1, { signed, maxSize: 13 })).limitName).toBe("signedCensus");
  expect(refusal(() => tight.count(14, { signed })).limitName).toBe("signedWork");
});
