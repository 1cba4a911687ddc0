// Products modulo an odd number below 2^64, in Montgomery form with R = 2^64.

/** The high word of a·b. WASM has no wide product, so this takes four narrow ones. */
export function multiplyHigh(a: u64, b: u64): u64 {
  const aLow = u64(u32(a));
  const bLow = u64(u32(b));
  const middle = (a >> 32) * bLow + ((aLow * bLow) >> 32);
  const other = aLow * (b >> 32) + u64(u32(middle));
  return (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
}

/** 1/odd mod 2^64. Right to 5 bits at the start, and each Newton step doubles that. */
export function wordInverse(odd: u64): u64 {
  let inverse = (3 * odd) ^ 2;
  for (let step = 0; step < 4; step++) inverse *= 2 - odd * inverse;
  return inverse;
}

/** a·b/R mod n, for a and b below n, given `wordInverse(n)`. */
export function multiplyModulo(a: u64, b: u64, n: u64, inverse: u64): u64 {
  const high = multiplyHigh(a, b);
  const fold = multiplyHigh(a * b * inverse, n);
  return high - fold + select<u64>(n, 0, high < fold);
}

export function addModulo(a: u64, b: u64, n: u64): u64 {
  return a - (n - b) + select<u64>(n, 0, a < n - b);
}

/** For odd b. */
export function gcdWithOdd(a: u64, b: u64): u64 {
  let odd = b;
  for (let rest = a; rest !== 0; ) {
    rest >>= ctz(rest);
    const larger = max(rest, odd);
    odd = min(rest, odd);
    rest = larger - odd;
  }
  return odd;
}
