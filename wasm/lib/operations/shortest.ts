import type { Family, GateName } from "../base/family.ts";
import { type Limits, limitError, within, withinDigits } from "../base/limits.ts";
import { Effort } from "../shortest/effort.ts";
import { provenReach, solve } from "../shortest/solve.ts";
import { tabledFormula, tableLimit } from "../shortest/tables.ts";
import { fromText } from "../syntax/text.ts";
import { ADD, ONE, onesOf, type Postfix } from "../syntax/tokens.ts";
import { evaluateFormula } from "../syntax/value/value.ts";
import { checkOutput, writeFormula } from "../syntax/write/write.ts";
import type { Description } from "./declaration/description.ts";
import { nField, onesField, sizeField } from "./declaration/fields.ts";
import { type Context, declare } from "./declaration/operation.ts";
import { boolean, integer, named, object, ref } from "./declaration/schema.ts";
import { family, n, spelling } from "./parameters/common.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";
import { existingRoot } from "./parameters/root.ts";
import type { ShortestResult } from "./types.generated.ts";

/** Where a proof is in reach it is worth waiting for. Elsewhere more work gains little. */
const PROVING_EFFORT = 2_000_000_000;
const GUESSING_EFFORT = 100_000_000;

interface Found {
  formula: Postfix;
  /** If the formula is not proven shortest. */
  lowerBound?: number;
}

/** With + alone all formulas tie, and 1+1+…+1 is the first lopsided one. */
function sumOfOnes(n: bigint, root: GateName | undefined, { core, limits }: Context): Found {
  const formula = new Uint8Array(within(limits, "formulaSize", 2n * n - 1n, "With add alone, the size")).fill(ONE);
  existingRoot(core, 0, Number(n), root);
  for (let at = 2; at < formula.length; at += 2) formula[at] = ADD;
  return { formula };
}

function withRoot(n: bigint, gates: Family, root: GateName, context: Context): Found {
  const { core, limits } = context;
  const token = existingRoot(core, gates, within(limits, tableLimit(gates), n, "With a root, n"), root);
  return { formula: tabledFormula(context, gates, n, token) };
}

function bySearch(n: bigint, gates: Family, asked: number | undefined, { core, limits }: Context): Found {
  const effort = asked ?? Math.min(limits.effort, n <= provenReach(gates) ? PROVING_EFFORT : GUESSING_EFFORT);
  const { best, lowerBound } = solve(core, gates, n, new Effort(effort, limits));
  return { formula: fromText(best.postfix), lowerBound };
}

/** Only what is then spent is metered. */
function chosenEffort(effort: bigint, limits: Limits): number {
  if (effort > limits.effort) throw limitError(limits, "effort", "effort is too large");
  return Number(effort);
}

export const shortest = declare({
  paths: ["/v1/shortest/:n"],
  help: "A formula of n with the fewest ones: proven so, or the best found with a lower bound.",
  example: "/v1/shortest/2026",
  parameters: {
    n,
    // The formula given is always lopsided, so that parameter changes nothing.
    ...family,
    effort: optional(wholeNumber("A budget of counted work; a million is a few milliseconds.", 0n), undefined),
    ...spelling,
  },
  run(input, context): ShortestResult {
    const { limits, buildTree } = context;
    const { n, gates, root } = input;
    withinDigits(limits, "shortestDigits", n, "n is too long");
    const effort = input.effort === undefined ? undefined : chosenEffort(input.effort, limits);
    const found =
      gates === 0
        ? sumOfOnes(n, root, context)
        : root
          ? withRoot(n, gates, root, context)
          : bySearch(n, gates, effort, context);
    const { formula } = found;
    const ones = onesOf(formula);
    const lowerBound = found.lowerBound ?? ones;
    checkOutput(1, ones, input, limits);
    if (evaluateFormula(formula, limits).numerator !== n)
      throw new Error(`The formula found for ${n} has another value.`);
    const written = writeFormula(formula, input, buildTree);
    return { n, ones, size: formula.length, formula: written, optimal: lowerBound === ones, lowerBound };
  },
  rows: ({ formula }) => [[formula]],
  caveats: ({ optimal, ones, lowerBound }) => [
    !optimal && `Not proven shortest: this has ${ones} ones, and no formula has fewer than ${lowerBound}.`,
  ],
});

export function describe(): Description {
  return {
    subject: "Shortest formulas",
    answers: [
      {
        json: named(
          "ShortestResult",
          object({
            n: nField(),
            ones: onesField(),
            size: sizeField(),
            formula: ref("Formula"),
            optimal: boolean("Whether it is proven that no formula has fewer ones."),
            lowerBound: integer("No formula has fewer ones than this."),
          }),
        ),
      },
    ],
  };
}
