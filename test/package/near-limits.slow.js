import { execFileSync } from "node:child_process";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { chooseLimits } from "../../dist/lib/base/limits.js";
import { bFile } from "../../dist/lib/operations/sequences/format.js";
import { refusal } from "../support/refusal.js";

const engine = await createEngine();
/** It can pay for one strong test of 2^9689 − 1, and little more. */
const frugal = await createEngine({ limits: { factoringWork: 7e8 } });

/** What the call gives in a Node with a heap of 256 MB, or the limit that refuses it. */
function inSmallHeap(call) {
  const program = `
    const engine = await (await import("integer-formulas")).createEngine();
    try { console.log(engine.${call}) } catch (error) { console.log(error.limitName) }`;
  const flags = ["--max-old-space-size=256", "--input-type=module"];
  return execFileSync(process.execPath, [...flags, "-e", program], { encoding: "utf8" }).trim();
}

test.each([
  ['sample(6, { k: 2e6, notation: "tree" }).formulas.length', "2000000"],
  ['sample(62, { gates: "add", k: 1e5, notation: "tree" }).formulas.length', "100000"],
  ['formulas(1000, { limit: 5e4, notation: "tree" }).formulas.length', "outputSize"],
  ['shortest(1e7, { gates: "add", notation: "tree" }).ones', "outputSize"],
])("in a small heap, %s gives %s", (call, outcome) => {
  expect(inSmallHeap(call)).toBe(outcome);
});

const POWER = "(x+1)^(x^(x^x^x+x^x+x^x))";
const FRACTION = "(x+1)^(x^(x^x^x+x))*(x^x+1)^((-1)*x^(x^x^x+x))";

test("a fraction of long coprime numbers is reduced", () => {
  expect(engine.evaluate(FRACTION).value === `${3n ** 262144n}/${5n ** 262144n}`).toBe(true);
});

// Each has a long stretch with no step of the module in it. The number is more reports than the rest gives.
test.each([
  ["a gcd", 50, (control) => engine.evaluate(FRACTION, control)],
  ["a power", 3, (control) => engine.evaluate(POWER, control)],
  ["many products", 10, (control) => engine.evaluate(Array(50).fill("(x+1)^x^x^x^x").join("*"), control)],
  ["a circuit's values", 3, (control) => engine.circuit(POWER, control)],
  ["a walk's ends", 3, (control) => engine.walk(POWER, { to: "x", ...control })],
  ["a fraction to encode", 10, (control) => engine.encode("3^200000/5^140000", control)],
  ["a test of a prime", 50, (control) => frugal.encode("2^9689-1", { form: "tower", ...control })],
  ["a few large samples", 5, (control) => engine.sample(9, { k: 5, ...control })],
  ["a page of neighbours", 500, (control) => engine.neighbors(`1${"+1".repeat(999)}`, control)],
])("%s can be cancelled", (_, reports, call) => {
  const controller = new AbortController();
  let heard = 0;
  const onProgress = (done) => {
    expect(done >= 0 && done <= 1).toBe(true);
    if (++heard === reports) controller.abort();
  };
  expect(() => call({ onProgress, signal: controller.signal })).toThrow("abort");
});

test("terms that no string can hold are refused, and others are written in steps", () => {
  let reports = 0;
  const workspace = { limits: chooseLimits(), core: { report: () => reports++ } };
  expect(refusal(() => bFile(1n, Array(20_000).fill(1n << 100_000n), workspace)).limitName).toBe("outputSize");
  bFile(1n, Array(1000).fill(1n << 100n), workspace);
  expect(reports).toBeGreaterThan(1);
});
