import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { certain, toDigits } from "../counting/constants/decimal.ts";
import { type ErrorBound, errorBoundOf, settle } from "../counting/constants/settle.ts";
import { declare } from "./declaration/operation.ts";
import { family } from "./parameters/common.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";

/** In count(n) ~ c·ρⁿ/n^1.5, as decimal text. */
export interface ConstantsResult {
  rho: string;
  c: string;
  digits: number;
  errorBound: ErrorBound;
}

export const constants = declare({
  paths: ["/v1/constants"],
  help: "The constants in count(n) ~ c·ρⁿ/n^1.5, correctly rounded.",
  example: "/v1/constants?gates=add,mul",
  parameters: {
    digits: optional(wholeNumber("How many significant digits to give.", 1n), 30n),
    gates: family.gates,
    lopsided: family.lopsided,
  },
  run(input, context): ConstantsResult {
    const digits = input.lopsided
      ? Number(input.digits)
      : within(context.limits, "constantDigits", input.digits, "digits");
    return settle(context, familyOf(input), digits, ({ fixed, r, c: factor, error }) => {
      const [rho, c] = [fixed.over(fixed.one, r), factor].map((value) =>
        certain(value, fixed.times(value, error), (end) => toDigits(fixed, end, digits)),
      );
      return rho && c ? { rho, c, digits, errorBound: errorBoundOf(familyOf(input)) } : undefined;
    });
  },
});
