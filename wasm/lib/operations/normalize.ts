import { InvalidInputError } from "../base/errors.ts";
import { binaryForm, goodstein, hornerBy } from "../encodings/binary.ts";
import { Hereditary } from "../encodings/hereditary.ts";
import { Rewriter } from "../encodings/rewrite.ts";
import { type NormalizeStep, Steps } from "../encodings/steps.ts";
import { valueOfTerms } from "../encodings/terms.ts";
import { toText } from "../syntax/text.ts";
import { MINUS_ONE } from "../syntax/tokens.ts";
import { type Encoding, Output } from "../syntax/write/output.ts";
import type { WrittenFormula } from "../syntax/write/write.ts";
import { declare } from "./declaration/operation.ts";
import { formula, spelling } from "./parameters/common.ts";
import { choice, flag, optional } from "./parameters/parameter.ts";

export type NormalForm = "goodstein" | "horner";

export interface NormalizeResult<Formula = WrittenFormula> extends Encoding<Formula> {
  /** Null if it is too long to write. */
  value: bigint | null;
  form: NormalForm;
  /** Only if they were asked for. */
  steps?: NormalizeStep<Formula>[];
}

export const normalize = declare({
  paths: ["/v1/normalize"],
  takesBody: true,
  help: "A formula's Goodstein or Horner form, found by rewriting, however large its value.",
  example: "/v1/normalize?formula=(x^x+1)^(x+1)&two=x&steps=true",
  parameters: {
    formula,
    form: optional(choice("The canonical form.", ["goodstein", "horner"]), "goodstein"),
    steps: flag("List the whole formula after each rewriting."),
    ...spelling,
  },
  run(input, context): NormalizeResult {
    const { form } = input;
    if (input.formula.includes(MINUS_ONE)) {
      throw new InvalidInputError(
        "Goodstein arithmetic has no leaf −1. Evaluate the formula and encode its value instead.",
      );
    }
    const arithmetic = new Hereditary(context);
    const output = new Output(input, context);
    const steps = input.steps ? new Steps(input.formula, output, arithmetic.budget, context.limits) : undefined;
    const terms = new Rewriter(arithmetic, steps).normalize(input.formula);
    const layout = form === "horner" ? hornerBy((a, b) => arithmetic.subtractExponents(a, b)) : goodstein;
    const normal = binaryForm(terms, layout, output);
    steps?.rewrite("factor", toText(normal));
    const encoding = output.measure(normal);
    const value = valueOfTerms(terms, context.limits.valueDigits);
    return { value, form, ...encoding, ...(steps && { steps: steps.list }) };
  },
});
