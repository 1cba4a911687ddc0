// Perfect powers below 2^56.

const SMALL_PRIMES: u32 = (1 << 2) | (1 << 3) | (1 << 5) | (1 << 7) | (1 << 11) | (1 << 13);

/** base^exponent, or 2^64 − 1 if that is past `cap`. Needs cap < 2^63. */
export function powerUpTo(base: u64, exponent: u64, cap: u64): u64 {
  let power = base;
  for (let done: u64 = 1; done < exponent; done++) {
    if (f64(i64(power)) * f64(i64(base)) > 1.5 * f64(i64(cap))) return u64.MAX_VALUE;
    power *= base;
  }
  return power > cap ? u64.MAX_VALUE : power;
}

/** No power that equals the value has a larger exponent than this. */
export function largestExponent(value: u64): i32 {
  if ((value & 1) === 0) return i32(ctz(value));
  // An exponent divides the number of times that any one prime comes.
  for (let prime: u64 = 3; prime <= 13; prime += 2) {
    if (((SMALL_PRIMES >> u32(prime)) & 1) === 0 || value % prime !== 0) continue;
    let times = 0;
    for (let rest = value; rest % prime === 0; rest /= prime) times++;
    return times;
  }
  // The base is at least 17.
  return (64 - i32(clz(value))) / 4;
}

/** The base whose power this is, or 0. */
export function exactRoot(value: u64, exponent: i32): u64 {
  const base = u64(nearest(exponent === 2 ? sqrt(f64(value)) : Math.exp(Math.log(f64(value)) / exponent)));
  return powerUpTo(base, exponent, value) === value ? base : 0;
}
