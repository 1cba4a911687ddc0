import { InvalidInputError } from "../errors.ts";
import { toText } from "../formula/text.ts";
import { MINUS_ONE } from "../formula/tokens.ts";
import type { WrittenFormula } from "../formula/write.ts";
import { formula, spelling } from "../input/common.ts";
import { choice, flag, optional } from "../input/parameter.ts";
import { declare } from "../operation.ts";
import { binaryForm, goodstein, hornerBy } from "./binary.ts";
import { Hereditary } from "./hereditary.ts";
import { type Encoding, Output } from "./output.ts";
import { Rewriter } from "./rewrite.ts";
import { type NormalizeStep, Steps } from "./steps.ts";
import { valueOfTerms } from "./terms.ts";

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
