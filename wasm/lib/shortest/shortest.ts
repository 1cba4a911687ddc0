import { InvalidInputError } from "../errors.ts";
import { ADD, ONE, onesOf, type Postfix } from "../formula/tokens.ts";
import { checkOutput, type WrittenFormula, writeFormula } from "../formula/write.ts";
import { family, gates, n, spelling } from "../input/common.ts";
import { within } from "../limits.ts";
import { declare } from "../operation.ts";
import { existingRoot } from "../root.ts";
import { onesTableFor } from "./tables.ts";

export interface ShortestResult<Formula = WrittenFormula> {
  n: bigint;
  ones: number;
  size: number;
  formula: Formula;
  /** Whether it is proven that no formula has fewer ones. */
  optimal: boolean;
  /** No formula has fewer ones than this. */
  lowerBound: number;
}

/** With + alone all formulas tie, and 1+1+…+1 is the first lopsided one. */
function sumOfOnes(n: number): Postfix {
  const formula = new Uint8Array(2 * n - 1).fill(ONE);
  for (let at = 2; at < formula.length; at += 2) formula[at] = ADD;
  return formula;
}

export const shortest = declare({
  paths: ["/v1/shortest/:n"],
  help: "A formula of n with the fewest ones.",
  example: "/v1/shortest/2026",
  // The formula given is always lopsided, so that parameter changes nothing.
  parameters: { n, ...family, ...spelling },
  run(input, { core, limits, buildTree }): ShortestResult {
    const { wasm } = core;
    const { gates } = input;
    const n = within(limits, "shortest", input.n, "n");
    const root = existingRoot(core, gates, n, input.root);
    const formula =
      gates === 0
        ? sumOfOnes(n)
        : core.formula(wasm.shortestFormula(wasm.newLookup(onesTableFor(core, gates, n, limits.shortest)), n, root));
    const ones = onesOf(formula);
    checkOutput(1, ones, input, limits);
    const written = writeFormula(formula, input, buildTree);
    return { n: input.n, ones, size: formula.length, formula: written, optimal: true, lowerBound: ones };
  },
});

export const onesTable = declare({
  help: "The fewest ones of 0 to n, a byte each.",
  parameters: { n, gates },
  run(input, { core, limits }): Uint8Array {
    if (input.gates === 0) {
      throw new InvalidInputError(
        "With add alone n takes n ones, which a byte cannot hold. Add mul or pow to the gates.",
      );
    }
    const n = within(limits, "shortest", input.n, "n");
    const table = onesTableFor(core, input.gates, n, limits.shortest);
    return core.bytes(core.wasm.onesTableEntries(table), n + 1).slice();
  },
});
