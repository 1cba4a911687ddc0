// How far so many ones reach with + and * alone (OEIS A000792): threes, with one or two twos.

/** Needs 1 ≤ ones ≤ 121, so that the result fits. */
export function largestWith(ones: i32): u64 {
  let product: u64 = 1;
  let rest = ones;
  for (; rest > 4; rest -= 3) product *= 3;
  return product * rest;
}

/** A lower bound on the ones of every number from `value` on. Needs 1 ≤ value < 2^62. */
export function fewestOnesFrom(value: u64): i32 {
  let ones = 1;
  while (largestWith(ones) < value) ones++;
  return ones;
}
