import type { Family } from "../../base/family.ts";
import type { Workspace } from "../../module/core.ts";
import { certain, toDigits, toPlaces } from "./decimal.ts";
import { abs, type Fixed } from "./fixed.ts";
import { settle } from "./settle.ts";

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

/** c·ρⁿ/n^1.5 to six digits, and its logarithm to six places. */
export function estimateOf(workspace: Workspace, family: Family, n: bigint): { log10: string; estimate: string } {
  return settle(workspace, family, String(n).length + DIGITS + 1, ({ fixed, r, c, error }) => {
    const ln10 = fixed.ln(10n * fixed.one);
    const exact = fixed.over(fixed.ln(c) - n * fixed.ln(r) - (3n * fixed.ln(n * fixed.one)) / 2n, ln10);
    const doubt = (n + 1n) * error;
    const log10 = certain(exact, doubt, (end) => signed(fixed, end));
    const estimate = certain(exact, doubt, (end) => powerOfTen(fixed, end, ln10));
    return log10 && estimate ? { log10, estimate } : undefined;
  });
}
