import { createEngine } from "integer-formulas";
import { time } from "../measure.mjs";
import { growth } from "../report.mjs";

export const title = "Reading and writing";

const WORKS = {
  "Ones and brackets": [(parts) => `${"(1+1)*(1+1)+(".repeat(parts)}1${")".repeat(parts)}`, {}],
  "LaTeX with numerals, written back with numerals": [
    (parts) => `${"2 \\cdot 3^{2} + \\left(17 \\times 5\\right) - ".repeat(parts)}1`,
    { gates: "add,mul", numerals: true },
  ],
  "x as a times sign": [(parts) => `${"(1+1) x (1+1+1) + ".repeat(parts)}1`, {}],
};
const [SHORT, LONG] = [20_000, 200_000];

async function timeReading(work, parts) {
  const [textOf, options] = WORKS[work];
  const [engine, text] = [await createEngine(), textOf(parts)];
  return { ms: await time(5, () => engine.evaluate(text, options).value) };
}

export const sides = Object.fromEntries(
  Object.keys(WORKS).flatMap((work) => [SHORT, LONG].map((parts) => [work + parts, () => timeReading(work, parts)])),
);

export function compare(side) {
  for (const work of Object.keys(WORKS)) {
    growth(`${work}: 200,000 terms`, "20,000 terms", side(work + LONG), side(work + SHORT));
  }
}
