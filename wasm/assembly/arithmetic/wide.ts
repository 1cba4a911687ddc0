// Numbers below 2^128, as two words in a vector, low first. Sums and products wrap.

import { multiplyHigh, wordInverse } from "./montgomery";

export type Wide = v128;

const TWO_TO_63: f64 = 9223372036854775808.0;
const MANTISSA_BITS = 52;
const EXPONENT_BIAS = 1023;

let wordLimit: u64 = u64.MAX_VALUE;

export function wide(low: u64, high: u64 = 0): Wide {
  return i64x2.replace_lane(i64x2.splat(low), 1, high);
}

export function low(value: Wide): u64 {
  return u64(i64x2.extract_lane(value, 0));
}

export function high(value: Wide): u64 {
  return u64(i64x2.extract_lane(value, 1));
}

export function isZero(value: Wide): bool {
  return !v128.any_true(value);
}

export function equals(a: Wide, b: Wide): bool {
  return isZero(v128.xor(a, b));
}

export function isBelow(value: Wide, word: u64): bool {
  return high(value) === 0 && low(value) < word;
}

/** Whether to take the quicker way of one word. */
export function isWord(value: Wide): bool {
  return isBelow(value, wordLimit);
}

/** Tests lower this, to make small numbers take the way of two words. */
export function limitWords(limit: u64): void {
  wordLimit = limit;
}

export function isLess(a: Wide, b: Wide): bool {
  return high(a) === high(b) ? low(a) < low(b) : high(a) < high(b);
}

export function plus(a: Wide, b: Wide): Wide {
  const sum = low(a) + low(b);
  return wide(sum, high(a) + high(b) + u64(sum < low(a)));
}

export function minus(a: Wide, b: Wide): Wide {
  return wide(low(a) - low(b), high(a) - high(b) - u64(low(a) < low(b)));
}

/** value + offset, for an offset of either sign. */
export function moved(value: Wide, offset: i64): Wide {
  return plus(value, wide(offset, offset >> 63));
}

export function times(a: Wide, b: Wide): Wide {
  return wide(low(a) * low(b), multiplyHigh(low(a), low(b)) + low(a) * high(b) + high(a) * low(b));
}

/** Needs bits < 128. */
export function shiftedDown(value: Wide, bits: i32): Wide {
  if (bits >= 64) return wide(high(value) >> bits);
  return wide((low(value) >> bits) | ((high(value) << 1) << (63 - bits)), high(value) >> bits);
}

/** How often 2 divides a value that is not 0. */
export function twosOf(value: Wide): i32 {
  return i32(low(value) !== 0 ? ctz(low(value)) : 64 + ctz(high(value)));
}

export function oddPart(value: Wide): Wide {
  return shiftedDown(value, twosOf(value));
}

export function bitLength(value: Wide): i32 {
  return i32(high(value) !== 0 ? 128 - clz(high(value)) : 64 - clz(low(value)));
}

/** Within a few units of the last place. */
export function toFloat(value: Wide): f64 {
  if (isBelow(value, 1 << 63)) return f64(i64(low(value)));
  return 2 * (f64(high(value)) * TWO_TO_63 + f64(i64(low(value) >> 1)));
}

/** log₂ value to within 0.001, by a cubic in the mantissa. */
export function roughLog2(value: Wide): f64 {
  const bits = reinterpret<i64>(toFloat(value));
  const part = f64(bits & ((1 << MANTISSA_BITS) - 1)) / f64(i64(1) << MANTISSA_BITS);
  return f64((bits >> MANTISSA_BITS) - EXPONENT_BIAS) + part + part * (1 - part) * (0.4228 - 0.1592 * part);
}

/** value/divisor if that is whole, and otherwise 0. Needs both at least 1. */
export function exactQuotient(value: Wide, divisor: Wide): Wide {
  if (isWord(value) && isWord(divisor)) {
    const quotient = low(value) / low(divisor);
    return wide(quotient * low(divisor) === low(value) ? quotient : 0);
  }
  const twos = twosOf(divisor);
  if (twosOf(value) < twos) return wide(0);
  const odd = shiftedDown(divisor, twos);
  return quotientByOdd(shiftedDown(value, twos), odd, wordInverse(low(odd)));
}

/** The same for an odd divisor, given the inverse of its low word. */
export function quotientByOdd(value: Wide, odd: Wide, inverse: u64): Wide {
  const first = low(value) * inverse;
  const quotient = wide(first, (high(value) - multiplyHigh(first, low(odd)) - first * high(odd)) * inverse);
  // quotient·odd ≡ value (mod 2^128), so it is the value, or else more than twice that.
  return toFloat(quotient) * toFloat(odd) < 1.5 * toFloat(value) ? quotient : wide(0);
}
