import { InvalidInputError } from "../base/errors.ts";
import { binaryForm, goodstein, hornerBy } from "../encodings/binary.ts";
import { Hereditary } from "../encodings/hereditary.ts";
import { Rewriter } from "../encodings/rewrite.ts";
import { NORMALIZE_RULES, Steps } from "../encodings/steps.ts";
import { valueOfTerms } from "../encodings/terms.ts";
import { toText } from "../syntax/text.ts";
import { MINUS_ONE, SUBTRACT } from "../syntax/tokens.ts";
import { Output } from "../syntax/write/output.ts";
import type { Description } from "./declaration/description.ts";
import { measuredFields } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { list, named, object, oneWordOf, orNull, ref } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { spelling } from "./parameters/common.ts";
import { formula } from "./parameters/formula.ts";
import { choice, flag, optional } from "./parameters/parameter.ts";
import type { NormalizeResult, NormalizeStep } from "./types.generated.ts";

const FORMS = ["goodstein", "horner"] as const;

export const normalize = declare({
  paths: ["/v1/normalize"],
  help: "A formula's Goodstein or Horner form, found by rewriting, however large its value.",
  example: "/v1/normalize?formula=(x^x+1)^(x+1)&two=x&steps=true",
  parameters: {
    formula,
    form: optional(choice("The canonical form.", FORMS), "goodstein"),
    steps: flag("List the whole formula after each rewriting."),
    ...spelling,
  },
  run(input, context): NormalizeResult {
    const { form } = input;
    const { formula } = input.formula(context);
    if (formula.includes(MINUS_ONE) || formula.includes(SUBTRACT)) {
      throw new InvalidInputError(
        "Goodstein arithmetic has no leaf −1 and no subtraction. Evaluate the formula and encode its value instead.",
      );
    }
    const arithmetic = new Hereditary(context);
    const output = new Output(input, context);
    const taken: NormalizeStep[] = [];
    const steps = input.steps
      ? new Steps(formula, output, arithmetic.budget, context.limits, (rule, whole) => {
          taken.push({ rule, formula: output.write(whole) });
        })
      : undefined;
    const terms = new Rewriter(arithmetic, steps).normalize(formula);
    const layout = form === "horner" ? hornerBy((a, b) => arithmetic.subtractExponents(a, b)) : goodstein;
    const normal = binaryForm(terms, layout, output);
    steps?.rewrite("factor", toText(normal));
    const encoding = output.measure(normal);
    const value = valueOfTerms(terms, context.limits.valueDigits);
    return { value, form, ...encoding, ...(steps && { steps: taken }) };
  },
  rows: ({ formula, steps }) => (steps?.length ? steps.map((step) => [step.rule, step.formula]) : [[formula]]),
});

export function describe(): Description {
  const rule = named("NormalizeRule", oneWordOf(NORMALIZE_RULES, "The rewriting that made this formula."));
  const json = object(
    {
      value: orNull(digits("Null if it is too long to write.")),
      form: named("NormalForm", oneWordOf(FORMS, "The canonical form.")),
      ...measuredFields(),
    },
    { steps: list(named("NormalizeStep", object({ rule, formula: ref("Formula") })), "With steps=true.") },
  );
  return {
    subject: "Encodings",
    answers: [{ json: named("NormalizeResult", json) }],
  };
}
