import { familyOf } from "../base/family.ts";
import { allows } from "../base/limits.ts";
import { rankOf } from "../counting/rank.ts";
import { depthOf, MINUS_ONE, onesOf, rootToken } from "../syntax/tokens.ts";
import { writeFraction } from "../syntax/value/arithmetic.ts";
import { evaluateFormula } from "../syntax/value/value.ts";
import { checkOutput, writeFormula } from "../syntax/write/write.ts";
import type { Description } from "./declaration/description.ts";
import { measuredFields, valueField } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { named, object, orNull } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { family, formula, spelling } from "./parameters/common.ts";
import type { EvaluateResult } from "./types.generated.ts";

export const evaluate = declare({
  paths: ["/v1/evaluate"],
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
  rows: ({ value, formula }, raw) => [raw.notation || raw.two ? [value, formula] : [value]],
});

export function describe(): Description {
  return {
    subject: "One formula",
    answers: [
      {
        json: named(
          "EvaluateResult",
          object({
            value: valueField(),
            ...measuredFields(),
            rank: orNull(digits("Its place in the family, from 0. Null outside it, or past the limit on counts.")),
          }),
        ),
      },
    ],
  };
}
