// Solves g(r) = 1 with the far terms of g taken from their asymptotic expansion.
//
// Near each root of unity ζ, write x = r·ζ·e^(−τ/length). Four things determine one another in a circle:
//   the far terms of g and the sum of its near ones give 1 − g as a series in τ;
//   its square root is 1 − f;
//   the singular part of f gives the far counts;
//   and their squares are the far terms of g.
// Each turn of the circle gains a factor of about `length`. Squaring hands a singularity at ζ² on to ζ,
// weaker by 3/2 orders, so f has one at every 2^j-th root of unity. Past the eighth roots they matter only
// as noise, which the window damps.

import { abs } from "../../../base/magnitude.ts";
import type { Fixed } from "../fixed.ts";
import { factorOf } from "../singularity.ts";
import { type Complex, type Expansion, Expansions, minus, plus, ZERO } from "./expansion.ts";
import type { Source } from "./source.ts";
import { type Transfer, transfers } from "./transfer.ts";
import { windowedMoments, windowIntegral } from "./window.ts";

const ROOTS = 8;
/** The source's x is so near r that each further moment is this many bits smaller. */
const BITS_PER_MOMENT = 9;

const indices = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

export class Matching {
  readonly #source: Source;
  readonly #fixed: Fixed;
  readonly #algebra: Expansions;
  readonly #length: number;
  readonly #order: number;
  readonly #transfers: Transfer[];
  /** By root and j: Σ φ(s)·g(n)·ζⁿ·s^j at the source's x. */
  readonly #moments: Complex[][];
  /** By h + 2·order and m. */
  readonly #integrals: bigint[][];

  /** Takes g's terms below `length` and powers of τ up to `order`, which must be below 16. */
  constructor(source: Source, fixed: Fixed, length: number, order: number) {
    this.#source = source;
    this.#fixed = fixed;
    this.#algebra = new Expansions(fixed);
    this.#length = length;
    this.#order = order;
    this.#transfers = transfers(fixed, order);
    this.#integrals = indices(4 * order + 1).map((h) =>
      indices(order).map((m) => windowIntegral(fixed, h - 2 * order, m)),
    );

    const diagonal = fixed.sqrt(fixed.one / 2n);
    const roots: Complex[] = [[fixed.one, 0n]];
    while (roots.length < ROOTS) roots.push(this.#algebra.times(roots[roots.length - 1], [diagonal, diagonal]));
    const count = Math.max(order + 2, Math.ceil(Number(source.fixed.bits) / BITS_PER_MOMENT));
    const byResidue = windowedMoments(source, fixed, length, ROOTS, count);
    this.#moments = indices(ROOTS).map((root) =>
      indices(count).map((j) =>
        byResidue.reduce((sum, row, n) => plus(sum, this.#algebra.scaled(roots[(root * n) % ROOTS], row[j])), ZERO),
      ),
    );
  }

  solve(): { r: bigint; c: bigint } {
    const fixed = this.#fixed;
    const length = BigInt(this.#length);
    // r is the source's x times e^(−shift/length).
    let [shift, slope] = [0n, 0n];
    let farTerms: Expansion[] = indices(ROOTS / 2).map(() => []);
    for (let turn = 0; turn < this.#order + 6; turn++) {
      const squares = indices(ROOTS).map((root) => this.#oneMinusG(root, shift, farTerms[root % (ROOTS / 2)]));
      const [[[height]], , [[gain]]] = squares[0];
      shift -= fixed.over(height, gain);
      const isSettled = abs(gain * length - slope) < fixed.from(this.#source.fixed, 1n);
      slope = gain * length;
      if (isSettled) break;
      // At ζ = 1 the constant term is to vanish, so the root starts at τ^(1/2).
      const roots = squares.map((square, root) =>
        root === 0 ? [[], ...this.#algebra.sqrt(square.slice(2))] : this.#algebra.sqrt(square),
      );
      farTerms = this.#squared(roots.map((root) => this.#farCounts(root)));
    }
    const r = fixed.times(fixed.from(this.#source.fixed, this.#source.x), fixed.exp(-shift / length));
    return { r, c: 2n * factorOf(fixed, slope) };
  }

  #oneMinusG(root: number, shift: bigint, farTerms: Expansion): Expansion {
    const algebra = this.#algebra;
    const series = this.#transfers.map(({ toSeries, pole }, h) =>
      algebra.convolve(farTerms[h] ?? [], toSeries, pole).map((z) => minus(ZERO, z)),
    );
    for (let j = 0, factor = -this.#fixed.one; j <= this.#order; factor /= BigInt(-++j)) {
      // The near terms' sum, less what the expansion has put in their place.
      let near = ZERO;
      for (let i = 0, power = this.#fixed.one; j + i < this.#moments[root].length; ) {
        near = plus(near, algebra.scaled(this.#moments[root][j + i], power));
        power = this.#fixed.times(power, -shift) / BigInt(++i);
      }
      for (const [h, polynomial] of farTerms.entries()) {
        const integrals = this.#integrals[2 * (j + this.#order) - h];
        for (const [m, z] of polynomial.entries()) near = minus(near, algebra.scaled(z, integrals[m]));
      }
      series[2 * j][0] = plus(series[2 * j][0] ?? ZERO, algebra.scaled(near, factor));
    }
    series[0][0] = plus(series[0][0], [this.#fixed.one, 0n]);
    return series;
  }

  /** From 1 − f. They come out negated, which their squares undo. */
  #farCounts(root: Expansion): Expansion {
    return root.map((polynomial, h) =>
      this.#algebra.convolve(polynomial, this.#transfers[h].toHalvedTerms, -this.#transfers[h].pole),
    );
  }

  /** The far terms of g at ζ, which are also those at −ζ, come from the pairs of roots with product ζ². */
  #squared(farCounts: Expansion[]): Expansion[] {
    const scale = 2n * BigInt(this.#length);
    return indices(ROOTS / 2).map((root) => {
      const sum: Expansion = this.#transfers.map(() => []);
      for (const [left, counts] of farCounts.entries()) {
        const others = farCounts[(2 * root - left + ROOTS) % ROOTS];
        for (const [h, polynomial] of counts.entries()) {
          for (let k = 0; h + k + 2 < sum.length; k++) this.#algebra.addProduct(sum[h + k + 2], polynomial, others[k]);
        }
      }
      return sum.map((polynomial) => polynomial.map(([re, im]): Complex => [re / scale, im / scale]));
    });
  }
}
