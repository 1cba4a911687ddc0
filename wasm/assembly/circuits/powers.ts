// Powers, roots and logarithms of whole 64-bit words. Each gives 0 where there is none.

import { largestExponent } from "../shortest/powers";

/** base^exponent, if it is at most `cap`. Needs base ≥ 2 and exponent ≥ 1. */
export function power(base: u64, exponent: u64, cap: u64): u64 {
  if (exponent >= 64 || (63 - clz(base)) * exponent > 63 - clz(cap)) return 0;
  const most = cap / base;
  let result: u64 = 1;
  for (let done: u64 = 0; done < exponent; done++) {
    if (result > most) return 0;
    result *= base;
  }
  return result;
}

/** Needs exponent ≥ 2. */
export function root(value: u64, exponent: u64): u64 {
  if (exponent >= 64) return 0;
  const base = u64(nearest(Math.exp(Math.log(f64(value)) / f64(exponent))));
  return base >= 2 && power(base, exponent, value) === value ? base : 0;
}

/** Needs value ≥ 1 and base ≥ 2. */
export function logarithm(value: u64, base: u64): u64 {
  let rest = value;
  let exponent: u64 = 0;
  for (; rest % base === 0; rest /= base) exponent++;
  return rest === 1 ? exponent : 0;
}

/** Needs value ≥ 1. */
export function isPower(value: u64): bool {
  for (let exponent = largestExponent(value); exponent >= 2; exponent--) {
    if (root(value, exponent) !== 0) return true;
  }
  return false;
}
