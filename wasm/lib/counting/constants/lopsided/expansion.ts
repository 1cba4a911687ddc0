// Truncated sums of terms z·τ^(h/2)·ℓ^m/m!, with complex z and a logarithm ℓ.

import type { Fixed } from "../fixed.ts";

export type Complex = readonly [re: bigint, im: bigint];
/** Indexed by m. Empty for zero. */
export type LogPolynomial = Complex[];
/** Indexed by h. */
export type Expansion = LogPolynomial[];

export const ZERO: Complex = [0n, 0n];

export function plus(a: Complex, b: Complex): Complex {
  return [a[0] + b[0], a[1] + b[1]];
}

export function minus(a: Complex, b: Complex): Complex {
  return [a[0] - b[0], a[1] - b[1]];
}

export class Expansions {
  readonly #fixed: Fixed;

  constructor(fixed: Fixed) {
    this.#fixed = fixed;
  }

  scaled(z: Complex, real: bigint): Complex {
    return [this.#fixed.times(z[0], real), this.#fixed.times(z[1], real)];
  }

  times(a: Complex, b: Complex): Complex {
    const { bits } = this.#fixed;
    return [(a[0] * b[0] - a[1] * b[1]) >> bits, (a[0] * b[1] + a[1] * b[0]) >> bits];
  }

  /** Adds a·b to `sum`. */
  addProduct(sum: LogPolynomial, a: LogPolynomial, b: LogPolynomial): void {
    for (const [i, left] of a.entries()) {
      let binomial = 1n;
      for (const [j, right] of b.entries()) {
        const [re, im] = this.times(left, right);
        sum[i + j] = plus(sum[i + j] ?? ZERO, [re * binomial, im * binomial]);
        binomial = (binomial * BigInt(i + j + 1)) / BigInt(j + 1);
      }
    }
  }

  /** The root whose first term has a positive real part. Needs a first term with no logarithm, off the negative axis. */
  sqrt(square: Expansion): Expansion {
    const fixed = this.#fixed;
    const [re, im] = square[0][0];
    const size = fixed.sqrt(fixed.times(re, re) + fixed.times(im, im));
    const real = fixed.sqrt((size + re) / 2n);
    const first: Complex = [real, fixed.over(im, 2n * real)];
    const minusHalfInverse = this.scaled([-first[0], first[1]], fixed.over(fixed.one, 2n * size));
    const root: Expansion = [[first]];
    for (let h = 1; h < square.length; h++) {
      const excess = square[h].map((z) => minus(ZERO, z));
      for (let i = 1; i < h; i++) this.addProduct(excess, root[i], root[h - i]);
      root.push(excess.map((z) => this.times(z, minusHalfInverse)));
    }
    return root;
  }

  /** Σ polynomial[m]·[ε^(m + shift)] kernel(ε)·e^(εℓ). */
  convolve(polynomial: LogPolynomial, kernel: bigint[], shift: number): LogPolynomial {
    return Array.from({ length: polynomial.length && polynomial.length + shift }, (_, j) =>
      polynomial.reduce((sum, z, m) => (m + shift < j ? sum : plus(sum, this.scaled(z, kernel[m + shift - j]))), ZERO),
    );
  }
}
