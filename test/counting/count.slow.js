import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { countsModulo, PRIME, residue } from "../support/naive.js";

test("large single counts hold around 2^13, 2^14 and the block length's doubling", async () => {
  const engine = await createEngine();
  for (const family of [{ gates: "+*^" }, { gates: "+*", lopsided: true }]) {
    const residues = countsModulo(PRIME, 20000, family);
    for (const n of [8191, 8192, 8193, 11585, 11586, 16383, 16384, 16385, 20000]) {
      expect(residue(engine.count(n, family).count)).toBe(residues[n]);
    }
  }
});

test("with + alone, counts are Catalan numbers to the last digit, around 2^15", async () => {
  const engine = await createEngine();
  let catalan = 1n;
  for (let n = 1n; n <= 32769n; n++) {
    if ([32768n, 32769n].includes(n)) expect(engine.count(n, { gates: "+" }).count === catalan).toBe(true);
    catalan = (catalan * (4n * n - 2n)) / (n + 1n);
  }
});
