import type { Family } from "../../base/family.ts";
import { abs } from "../../base/magnitude.ts";
import type { Workspace } from "../../module/core.ts";
import { certain, toDigits, toPlaces } from "./decimal.ts";
import type { Fixed } from "./fixed.ts";
import { settle } from "./settle.ts";
import type { Singularity } from "./singularity.ts";

interface Estimate {
  log10: string;
  estimate: string;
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

/** Undefined if the error leaves a rounding in doubt. */
export function roundEstimate({ fixed, r, c, error }: Singularity, n: bigint): Estimate | undefined {
  const ln10 = fixed.ln(10n * fixed.one);
  const exact = fixed.over(fixed.ln(c) - n * fixed.ln(r) - (3n * fixed.ln(n * fixed.one)) / 2n, ln10);
  const doubt = (n + 1n) * error;
  const log10 = certain(exact, doubt, (end) => signed(fixed, end));
  const estimate = certain(exact, doubt, (end) => powerOfTen(fixed, end, ln10));
  return log10 && estimate ? { log10, estimate } : undefined;
}

/** c·ρⁿ/n^1.5 to six digits, and its logarithm to six places. */
export function estimateOf(workspace: Workspace, family: Family, n: bigint): Estimate {
  const { core, limits } = workspace;
  const digits = String(n).length + DIGITS + 1;
  // The limit on n has bounded the work already.
  const enough = { ...limits, constantDigits: Math.max(limits.constantDigits, digits) };
  return settle({ core, limits: enough }, family, digits, (singularity) => roundEstimate(singularity, n));
}
