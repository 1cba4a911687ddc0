import { familyOf } from "../base/family.ts";
import { allows } from "../base/limits.ts";
import { rankOf } from "../counting/rank.ts";
import { depthOf, MINUS_ONE, onesOf, rootToken } from "../syntax/tokens.ts";
import { writeFraction } from "../syntax/value/arithmetic.ts";
import { evaluateFormula } from "../syntax/value/value.ts";
import { checkOutput, type WrittenFormula, writeFormula } from "../syntax/write/write.ts";
import { declare } from "./declaration/operation.ts";
import { family, formula, spelling } from "./parameters/common.ts";

export interface EvaluateResult<Formula = WrittenFormula> {
  /** The text `p/q` if the value is not whole. */
  value: bigint | string;
  ones: number;
  size: number;
  depth: number;
  formula: Formula;
  /** Null outside the family, or past the limit on counts. */
  rank: bigint | null;
}

export const evaluate = declare({
  paths: ["/v1/evaluate"],
  takesBody: true,
  help: "A formula's value, measures and rank, and the formula in any notation.",
  example: "/v1/evaluate?formula=(1+1)^(1+1+1)",
  parameters: { formula, ...family, ...spelling },
  run(input, { core, limits, buildTree }): EvaluateResult {
    const { formula } = input;
    checkOutput(1, onesOf(formula), input, limits);
    const value = evaluateFormula(formula, limits);
    const hasRank = !formula.includes(MINUS_ONE) && allows(limits, "count", value.numerator);
    return {
      value: writeFraction(value),
      ones: onesOf(formula),
      size: formula.length,
      depth: depthOf(formula),
      formula: writeFormula(formula, input, buildTree),
      rank: hasRank ? rankOf(core, familyOf(input), rootToken(input.root), formula) : null,
    };
  },
});
