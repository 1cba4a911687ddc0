// How far so many ones reach with + and * alone (OEIS A000792): threes, with one or two twos.

import { viewAt } from "../memory/view";

/** This many ones reach past 2^64. */
const ONES_PAST_A_WORD = 122;
const reaches = viewAt<u64>(memory.data((ONES_PAST_A_WORD + 1) * sizeof<u64>(), 8));

/** 0 for no ones or fewer, and at most 2^64 − 1. Needs `listReaches` first. */
export function largestWith(ones: i32): u64 {
  return reaches[min(max(ones, 0), ONES_PAST_A_WORD)];
}

export function listReaches(): void {
  for (let ones = 1; ones < ONES_PAST_A_WORD; ones++) reaches[ones] = ones <= 4 ? ones : 3 * reaches[ones - 3];
  reaches[ONES_PAST_A_WORD] = u64.MAX_VALUE;
}

/** A lower bound on the ones of every number from value ≥ 1 on. */
export function fewestOnesFrom(value: u64): i32 {
  // Each bit below the top one takes 3·log₃ 2 = 1.892… ones.
  let ones = ((63 - i32(clz(value))) * 121) >> 6;
  while (largestWith(ones) < value) ones++;
  return ones;
}

/** The defect of a number is its ones less this: 3·log₃ value. */
export function idealOnes(value: f64): f64 {
  return Math.log(value) * 2.730717679880512;
}
