// Powers and decimal text of numbers so long that the built-in way would take too long with no word of progress.
// What is left to wait for is one product or one quotient.

import { log2 } from "./magnitude.ts";

/** Hears of the share of a stage that is done. It may throw, to cancel. */
export type Report = (done: number) => void;

/** The built-in ways take well under a second up to here. */
const QUICK_BITS = 2 ** 22;

/** Needs exponent ≥ 0. */
export function powerInSteps(base: bigint, exponent: bigint, report: Report): bigint {
  // The built-in power of 2 is a shift.
  if (exponent < 2n || base === 2n || log2(base) * Number(exponent) <= QUICK_BITS) return base ** exponent;
  const root = powerInSteps(base, exponent >> 1n, (done) => report(done / 2));
  report(1 / 2);
  return exponent & 1n ? root * root * base : root * root;
}

export function decimalInSteps(value: bigint, report: Report): string {
  const bits = log2(value);
  if (bits <= QUICK_BITS) return String(value);
  if (value < 0n) return `-${decimalInSteps(-value, report)}`;
  const digits = Math.floor((bits * Math.log10(2)) / 2);
  const shift = BigInt(digits);
  // 10^digits is 5^digits and a shift, which makes the division shorter.
  const fives = powerInSteps(5n, shift, () => report(0));
  report(0);
  const high = (value >> shift) / fives;
  report(0);
  const low = value - ((high * fives) << shift);
  const start = decimalInSteps(high, (done) => report(done / 2));
  return start + decimalInSteps(low, (done) => report((1 + done) / 2)).padStart(digits, "0");
}
