import { log2 } from "../base/magnitude.ts";

/** 3·log₃ n: a number's defect is its ones less this. */
export function idealOnes(n: bigint): number {
  return (3 * log2(n)) / Math.log2(3);
}

/** The largest value of so many ones with + and * (OEIS A000792). */
function largestWith(ones: number): bigint {
  const threes = Math.max(0, Math.ceil((ones - 4) / 3));
  return BigInt(ones - 3 * threes) * 3n ** BigInt(threes);
}

/** With + and *, fewer ones than this cannot reach n. */
export function onesToReach(n: bigint): number {
  let ones = Math.max(1, Math.floor(idealOnes(n)) - 1);
  while (largestWith(ones) < n) ones++;
  return ones;
}
