// Correct rounding: a number is written only if both ends of its interval are written the same.

import type { Fixed } from "./fixed.ts";

function nearest(fixed: Fixed, value: bigint, places: number): bigint {
  return (value * 10n ** BigInt(places) + fixed.one / 2n) >> fixed.bits;
}

/** Needs value ≥ 0, or so little below that it rounds to 0. */
export function toPlaces(fixed: Fixed, value: bigint, places: number): string {
  const digits = String(nearest(fixed, value, places)).padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The places that give so many significant digits, for 0 < value < 10^digits. */
function placesFor(fixed: Fixed, value: bigint, digits: number): number {
  const tooLong = 10n ** BigInt(digits);
  let places = digits - String(value >> fixed.bits).length;
  while (nearest(fixed, value, places + 1) < tooLong) places++;
  return places > 0 && nearest(fixed, value, places) >= tooLong ? places - 1 : places;
}

export function toDigits(fixed: Fixed, value: bigint, digits: number): string {
  return toPlaces(fixed, value, placesFor(fixed, value, digits));
}

/** What `write` makes of all numbers within `error` of the value, or undefined if they differ. */
export function certain(value: bigint, error: bigint, write: (value: bigint) => string): string | undefined {
  const text = write(value - error);
  return text === write(value + error) ? text : undefined;
}
