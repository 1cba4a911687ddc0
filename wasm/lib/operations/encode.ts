import { InvalidInputError, LimitExceededError, quote } from "../base/errors.ts";
import { gcd } from "../base/integers.ts";
import { type Limits, withinDigits } from "../base/limits.ts";
import { binaryForm, goodstein, horner } from "../encodings/binary.ts";
import { termsOfValue } from "../encodings/terms.ts";
import { Towers } from "../encodings/tower.ts";
import { type Encoding, Output } from "../syntax/write/output.ts";
import type { WrittenFormula } from "../syntax/write/write.ts";
import { declare } from "./declaration/operation.ts";
import { goodsteinInfix, LONG_EXPONENT } from "./encode/goodstein-infix.ts";
import { spelling } from "./parameters/common.ts";
import { choice, optional, type Parameter, wholeNumber } from "./parameters/parameter.ts";

const FORMS = ["goodstein", "tower", "horner"] as const;
export type Form = (typeof FORMS)[number];

export interface EncodeResult<Formula = WrittenFormula> extends Encoding<Formula> {
  /** The text `p/q`, in lowest terms, if the value is not whole. */
  value: bigint | string;
  form: Form;
}

/** A form is null if it cannot be given, and `omitted` then says why. */
export interface EncodeAllResult<Formula = WrittenFormula> extends Record<Form, Encoding<Formula> | null> {
  value: bigint | string;
  omitted?: Partial<Record<Form, string>>;
}

type Ratio = [numerator: bigint, denominator: bigint];

const ONLY_TOWERS = "Only the tower form can write a fraction.";
const positive = wholeNumber("The denominator, for the tower form of a fraction.", 1n);

const ratio: Parameter<Ratio> = {
  help: "The number to encode, such as 2026 or 2^61-1, or a fraction such as 3/4.",
  schema: { kind: "fraction" },
  read(raw, limits) {
    const [top, bottom = 1n, ...more] = typeof raw === "string" ? raw.split("/", 3) : [raw];
    if (more.length > 0) throw new InvalidInputError(`${quote(raw)} has more than one "/". Write it as p/q.`);
    // 1+1/2 is not (1+1)/2, and must not be taken for it.
    const hasBareGate = (side: unknown, gates: RegExp): boolean =>
      gates.test(String(side).replace(/^\s*\([^()]*\)\s*$/, ""));
    if (bottom !== 1n && (hasBareGate(top, /[-+−–]/) || hasBareGate(bottom, /[-+−–×·⋅∗x]|(?<!\*)\*(?!\*)/i))) {
      for (const side of [top, bottom]) positive.read(side, limits);
      throw new InvalidInputError(`${quote(raw)} is ambiguous. Put brackets round each side of the "/".`);
    }
    return [positive.read(top, limits), positive.read(bottom, limits)];
  },
};

function inLowestTerms([numerator, denominator]: Ratio, limits: Limits): Ratio {
  for (const part of [numerator, denominator]) withinDigits(limits, "encodeDigits", part, "The number is too large");
  const common = gcd(numerator, denominator);
  return [numerator / common, denominator / common];
}

export function valueOfRatio(numerator: bigint, denominator: bigint): bigint | string {
  return denominator === 1n ? numerator : `${numerator}/${denominator}`;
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
    const [numerator, denominator] = inLowestTerms([input.n[0], input.n[1] * input.q], context.limits);
    const value = valueOfRatio(numerator, denominator);
    const output = new Output(input, context);
    const canWrite = (form: Form): boolean => form === "tower" || denominator === 1n;
    const encodingIn = (form: Form): Encoding => {
      if (form === "tower") return output.measure(new Towers(context).of(numerator, denominator));
      const terms = termsOfValue(numerator);
      if (form === "goodstein" && input.notation === "infix" && terms[0] >= LONG_EXPONENT) {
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
});
