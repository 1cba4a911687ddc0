// Between a series near a singularity and its far terms. With λ = −ln s and ℓ = ln τ + γ,
//   ∫ s^(−β−1)·e^(ελ)·e^(−sτ) ds = τ^β·e^(εℓ)·Q(ε),   Q(ε) = Γ(−β − ε)·e^(−γε),
// as a finite part, and the coefficients of ε^m give the rule for each power of the logarithm.
// Q has a pole for whole β, which is why τ^β alone has no far terms then.

import type { Fixed } from "../fixed.ts";

export interface Transfer {
  /** 1 where Q has a pole. */
  pole: number;
  /** ε^pole·Q(ε). */
  toSeries: bigint[];
  /** Its inverse, times 2^(β+1+ε): the squares in g take the counts at s/2. */
  toHalvedTerms: bigint[];
}

/** exp of a series with no constant term, given k times its k-th term. */
function exponential(fixed: Fixed, length: number, weighted: (k: number) => bigint): bigint[] {
  const series = [fixed.one];
  for (let n = 1; n < length; n++) {
    series.push(series.reduce((sum, term, at) => sum + fixed.times(term, weighted(n - at)), 0n) / BigInt(n));
  }
  return series;
}

/** Indexed by h = 2β, up to twice the order. */
export function transfers(fixed: Fixed, order: number): Transfer[] {
  const length = order + 2;
  const ln2 = fixed.ln(2n * fixed.one);
  const zetas = Array.from({ length }, (_, k) => (k < 2 ? 0n : fixed.zeta(k)));
  const start = (pole: number, size: bigint, twos: bigint, weighted: (k: number) => bigint): Transfer => ({
    pole,
    toSeries: exponential(fixed, length, weighted).map((term) => fixed.times(term, size)),
    toHalvedTerms: exponential(fixed, length, (k) => (k === 1 ? ln2 : 0n) - weighted(k)).map(
      (term) => (term * twos) / size,
    ),
  });
  // From the series of ln Γ at 1 and at 1/2. The second is for β = −1/2.
  const whole = start(1, -fixed.one, 2n * fixed.one, (k) => zetas[k]);
  const half = start(0, fixed.sqrt(fixed.pi()), fixed.sqrt(2n * fixed.one), (k) =>
    k === 1 ? 2n * ln2 : zetas[k] * (2n ** BigInt(k) - 1n),
  );

  const all = [half, whole];
  for (let h = 1n; h <= 2 * order; h++) {
    // Γ(z − 1) = Γ(z)/(z − 1), so Q is the one before over −β − ε.
    const { pole, toSeries, toHalvedTerms } = all[all.length - 2];
    const quotient: bigint[] = [];
    for (const term of toSeries) quotient.push((-2n * (term + (quotient.at(-1) ?? 0n))) / h);
    const product = toHalvedTerms.map((term, k) => -h * term - 2n * (toHalvedTerms[k - 1] ?? 0n));
    all.push({ pole, toSeries: quotient, toHalvedTerms: product });
  }
  return all.slice(1);
}
