import { InvalidInputError, LimitExceededError, quote } from "../base/errors.ts";
import { longGcd } from "../base/half-gcd.ts";
import { withinDigits } from "../base/limits.ts";
import { binaryForm, goodstein, horner } from "../encodings/binary.ts";
import { termsOfValue } from "../encodings/terms.ts";
import { Towers } from "../encodings/tower.ts";
import type { Ratio } from "../syntax/read/calculator.ts";
import { readRatio } from "../syntax/read/number.ts";
import { writeFraction } from "../syntax/value/arithmetic.ts";
import { Output } from "../syntax/write/output.ts";
import type { Description } from "./declaration/description.ts";
import { measuredFields, valueField } from "./declaration/fields.ts";
import { type Context, declare } from "./declaration/operation.ts";
import type { Schema } from "./declaration/schema.ts";
import { named, object, oneWordOf, orNull, text } from "./declaration/schema.ts";
import { goodsteinInfix, LONG_EXPONENT } from "./encode/goodstein-infix.ts";
import { spelling } from "./parameters/common.ts";
import { choice, optional, type Parameter, wholeNumber } from "./parameters/parameter.ts";
import type { EncodeAllResult, EncodeResult, Encoding, Form } from "./types.generated.ts";

const FORMS = ["goodstein", "tower", "horner"] as const;

const ONLY_TOWERS = "Only the tower form can write a fraction.";
const positive = wholeNumber("The denominator, for the tower form of a fraction.", 1n);

const ratio: Parameter<Ratio> = {
  help: "The number to encode, such as 2026 or 2^61-1, or a fraction such as 3/4.",
  schema: { kind: "fraction" },
  read(raw, limits) {
    const value = readRatio(raw, limits);
    if (value[0] > 0n) return value;
    throw new InvalidInputError(
      `${quote(raw)} is out of range. Give a whole number, 1 or more, or a positive fraction.`,
    );
  },
};

function inLowestTerms([numerator, denominator]: Ratio, { core, limits }: Context): Ratio {
  for (const part of [numerator, denominator]) withinDigits(limits, "encodeDigits", part, "The number is too large");
  const common = longGcd(numerator, denominator, core.report);
  return [numerator / common, denominator / common];
}

export const encode = declare({
  paths: ["/v1/encode/:n", "/v1/encode/:n/:q"],
  help: "The Goodstein, tower and Horner forms of n, or the tower form of the fraction n/q.",
  example: "/v1/encode/2026?two=x",
  parameters: {
    n: ratio,
    q: optional(positive, 1n),
    form: optional(choice("The canonical form. Without it, all three are given.", FORMS), undefined),
    ...spelling,
  },
  run(input, context): EncodeResult | EncodeAllResult {
    const [numerator, denominator] = inLowestTerms([input.n[0], input.n[1] * input.q], context);
    const value = writeFraction({ numerator, denominator });
    const output = new Output(input, context);
    const canWrite = (form: Form): boolean => form === "tower" || denominator === 1n;
    const encodingIn = (form: Form): Encoding => {
      if (form === "tower") return output.measure(new Towers(context).of(numerator, denominator));
      const terms = termsOfValue(numerator);
      if (form === "goodstein" && input.notation === "infix" && !input.numerals && terms[0] >= LONG_EXPONENT) {
        return goodsteinInfix(terms, input, context, output);
      }
      return output.measure(binaryForm(terms, form === "horner" ? horner : goodstein, output));
    };

    if (input.form) {
      if (!canWrite(input.form)) throw new InvalidInputError(`${ONLY_TOWERS} Use form=tower, or a whole number.`);
      return { value, form: input.form, ...encodingIn(input.form) };
    }
    const all: EncodeAllResult = { value, goodstein: null, tower: null, horner: null };
    for (const form of FORMS) {
      try {
        if (canWrite(form)) all[form] = encodingIn(form);
        else all.omitted = { ...all.omitted, [form]: ONLY_TOWERS };
      } catch (error) {
        const isFactoring = error instanceof LimitExceededError && error.limitName === "factoringWork";
        if (!isFactoring || denominator !== 1n) throw error;
        all.omitted = { tower: error.message };
      }
    }
    return all;
  },
  rows: (result) =>
    "form" in result
      ? [[result.formula]]
      : FORMS.filter((form) => result[form]).map((form) => [form, result[form]?.formula]),
  caveats: (result) =>
    Object.entries(("omitted" in result && result.omitted) || {}).map(([form, reason]) => `No ${form} form. ${reason}`),
});

export function describe(): Description {
  const forEachForm = (schema: Schema): Record<string, Schema> =>
    Object.fromEntries(FORMS.map((form) => [form, schema]));
  const encoding = orNull({
    ...named("Encoding", object(measuredFields())),
    description: "Null if it cannot be given.",
  });
  const all = object(
    { value: valueField(), ...forEachForm(encoding) },
    { omitted: object({}, forEachForm(text("Why this form is null."))) },
  );
  const form = named("Form", oneWordOf(FORMS, "The form that was asked for."));
  const one = object({ value: valueField(), form, ...measuredFields() });
  return {
    subject: "Encodings",
    answers: [{ json: named("EncodeAllResult", all) }, { when: ["form"], json: named("EncodeResult", one) }],
    furtherRoutes: {
      "/v1/encode/:n/:q": {
        id: "encodeFraction",
        help: "The tower form of the fraction n/q.",
        example: "/v1/encode/3/4?form=tower",
      },
    },
  };
}
