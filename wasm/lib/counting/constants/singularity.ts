import type { Fixed } from "./fixed.ts";

/**
 * The point r = 1/ρ where the counts' series has its square-root singularity, and the factor c in
 * count(n) ~ c·ρⁿ/n^1.5. The relative error of each is at most `error`, which also covers a few thousand
 * units of rounding in whatever is computed from them.
 */
export interface Singularity {
  fixed: Fixed;
  r: bigint;
  c: bigint;
  error: bigint;
}

/** c, where the singular part of the series is −√(slope·(1 − x/r))/2. */
export function factorOf(fixed: Fixed, slope: bigint): bigint {
  return fixed.sqrt(fixed.over(slope, fixed.pi())) / 4n;
}
