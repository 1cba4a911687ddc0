// The terms of g are summed under the window φ(s) = (1 − s^16)^16, s = n/length, and their expansion is
// integrated under 1 − φ. A smooth cut-off lets every part that turns with another root of unity cancel.

import type { Fixed } from "../fixed.ts";
import type { Source } from "./source.ts";

const SQUARINGS = 4;
const POWER = 2 ** SQUARINGS;

/** Σ φ(s)·g(n)·s^j for j below `count`, over each residue of n. */
export function windowedMoments(
  source: Source,
  fixed: Fixed,
  length: number,
  period: number,
  count: number,
): bigint[][] {
  const raised = (value: bigint): bigint => {
    let power = value;
    for (let done = 0; done < SQUARINGS; done++) power = source.fixed.times(power, power);
    return power;
  };
  const { one } = source.fixed;
  const span = BigInt(length);
  const sums = Array.from({ length: period }, () => new Array<bigint>(count).fill(0n));
  for (let n = 1; n < length; n++) {
    let term = source.term(n);
    if (term === 0n) continue;
    const [place, sum] = [BigInt(n), sums[n % period]];
    term = source.fixed.times(term, raised(one - raised((one * place) / span)));
    for (let j = 0; j < count; j++, term *= place) sum[j] += term;
  }
  return sums.map((sum) => sum.map((moment, j) => fixed.from(source.fixed, moment) / span ** BigInt(j)));
}

/** The finite part of ∫ φ(s)·s^(h/2 − 1)·(−ln s)^m/m! ds over [0, 1]. */
export function windowIntegral(fixed: Fixed, h: number, m: number): bigint {
  let sum = 0n;
  for (let i = 0, binomial = 1n; i <= POWER; binomial = (-binomial * BigInt(POWER - i)) / BigInt(++i)) {
    const twice = BigInt(2 * POWER * i + h);
    if (twice !== 0n) sum += ((binomial * fixed.one) << BigInt(m + 1)) / twice ** BigInt(m + 1);
  }
  return sum;
}
