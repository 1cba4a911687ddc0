import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { certain, toDigits, toPlaces } from "../counting/constants/decimal.ts";
import { abs, type Fixed } from "../counting/constants/fixed.ts";
import { type ErrorBound, errorBoundOf, settle } from "../counting/constants/settle.ts";
import { declare } from "./declaration/operation.ts";
import { family, n } from "./parameters/common.ts";

export interface EstimateResult {
  n: bigint;
  /** To six places, as text, since its whole part can pass 2^53. */
  log10: string;
  /** c·ρⁿ/n^1.5 to six digits, such as "1.23456e+21". */
  estimate: string;
  errorBound: ErrorBound;
}

const DIGITS = 6;

function signed(fixed: Fixed, value: bigint): string {
  return (value < 0n ? "-" : "") + toPlaces(fixed, abs(value), DIGITS);
}

function powerOfTen(fixed: Fixed, log10: bigint, ln10: bigint): string {
  const whole = log10 >> fixed.bits;
  const rounded = toDigits(fixed, fixed.exp(fixed.times(log10 - (whole << fixed.bits), ln10)), DIGITS);
  const [mantissa, exponent] = rounded.startsWith("10")
    ? [toDigits(fixed, fixed.one, DIGITS), whole + 1n]
    : [rounded, whole];
  return `${mantissa}e${exponent < 0n ? "" : "+"}${exponent}`;
}

export const estimate = declare({
  paths: ["/v1/estimate/:n"],
  help: "About how many formulas n has: c·ρⁿ/n^1.5.",
  example: "/v1/estimate/1e18",
  parameters: { n, gates: family.gates, lopsided: family.lopsided },
  run(input, context): EstimateResult {
    const { n } = input;
    within(context.limits, "estimate", n, "n");
    return settle(context, familyOf(input), String(n).length + DIGITS + 1, ({ fixed, r, c, error }) => {
      const ln10 = fixed.ln(10n * fixed.one);
      const exact = fixed.over(fixed.ln(c) - n * fixed.ln(r) - (3n * fixed.ln(n * fixed.one)) / 2n, ln10);
      const doubt = (n + 1n) * error;
      const log10 = certain(exact, doubt, (end) => signed(fixed, end));
      const estimate = certain(exact, doubt, (end) => powerOfTen(fixed, end, ln10));
      return log10 && estimate ? { n, log10, estimate, errorBound: errorBoundOf(familyOf(input)) } : undefined;
    });
  },
});
