// All counts up to n, modulo four primes.
//
// Let F be the counts' series, halved if the family is lopsided. Then F = H + F², and H up to n needs
// F only up to n/2. F is found a block of m terms at a time (David Harvey's method): block k is
// (H + the square of the earlier blocks)/(1 − 2·F₀), where F₀ is block 0. Each block's spectrum is kept,
// so the square is pointwise work, and a block costs four transforms that fit the first-level cache.

import { Moduli, newModuli } from "../arithmetic/lanes";
import { newTransform, Transform } from "../arithmetic/ntt";
import { primeGroup, ROOT_ORDER, rootsOfUnity } from "../arithmetic/primes";
import { Family, has, LOPSIDED } from "../family/family";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { newSource, Source } from "./source";

/** Below this the plain recurrence is faster. */
const LEAST_FOR_TRANSFORMS = 160;

/** Balances the first block's m² against the n²/m of pointwise work. */
function blockLength(n: i32): i32 {
  if (n < LEAST_FOR_TRANSFORMS) return n + 1;
  let length = 16;
  while (8 * f64(length) * length * length < f64(n) * n && 2 * length < ROOT_ORDER) length *= 2;
  return length;
}

@unmanaged
export class Series {
  family: Family = 0;
  n: i32 = 0;
  moduli!: Moduli;
  /** After `solve`: count(i) for i ≤ n, reduced and in Montgomery form. */
  counts!: View<v128>;
  source!: Source;
  blockLength: i32 = 0;
  blocks: i32 = 0;
  transform!: Transform;
  /** Entry t·blocks + k is point t of block k's spectrum. */
  spectra!: View<v128>;
  /** The spectrum of 1/(1 − 2·F₀), over the transform's size. */
  reciprocal!: View<v128>;
  /** The spectrum of the block products that start one block below the next block. */
  overhang!: View<v128>;
  work!: View<v128>;
  spectrum!: View<v128>;
  /** 1/size of the transform. */
  unscale!: v128;

  solve(group: i32): void {
    const moduli = this.moduli;
    moduli.choose(primeGroup(group).vector(0));
    this.solveFirstBlock();
    if (this.blocks > 1) {
      this.transform.prepare(rootsOfUnity(group));
      this.invertFirstBlock();
      for (let block = 1; block < this.blocks; block++) this.solveBlock(block);
    }
    if (!has(this.family, LOPSIDED)) return;
    const counts = this.counts;
    for (let value = 1; value <= this.n; value++) counts[value] = moduli.add(counts[value], counts[value]);
  }

  private solveFirstBlock(): void {
    const moduli = this.moduli;
    const f = this.counts;
    f.clear(this.blocks * this.blockLength);
    f[1] = has(this.family, LOPSIDED) ? moduli.halve(moduli.one) : moduli.one;
    this.source.rewind();
    for (let value = 2; value < this.blockLength; value++) {
      this.source.addBelow(value + 1, f, moduli);
      f[value] = moduli.add(f[value], moduli.square(f.from(1), value - 1));
    }
  }

  /** u = 1/(1 − 2·F₀) satisfies u = 1 + 2·F₀·u. */
  private invertFirstBlock(): void {
    const moduli = this.moduli;
    const size = this.transform.size;
    // p ≡ 1 (mod size), so p − (p − 1)/size is the reciprocal of size.
    this.unscale = moduli.toMontgomery(i32x4.sub(moduli.p, i32x4.shr_u(moduli.p, ctz(size))));
    const u = this.work;
    u[0] = this.unscale;
    for (let index = 1; index < this.blockLength; index++) {
      const sum = moduli.convolve(this.counts.from(1), u.from(index - 1), index);
      u[index] = moduli.add(sum, sum);
    }
    const reciprocal = this.reciprocal;
    this.transform.forward(u, reciprocal);
    for (let point = 0; point < size; point++) reciprocal[point] = moduli.normalize(reciprocal[point]);
    this.overhang.clear(size);
  }

  private solveBlock(block: i32): void {
    const moduli = this.moduli;
    const length = this.blockLength;
    const work = this.work;
    const spectrum = this.spectrum;
    const f = this.counts.from(block * length);

    this.transform.forward(f.from(-length), spectrum);
    this.squareEarlierBlocks(block);
    this.transform.inverse(work);

    this.source.addBelow((block + 1) * length, this.counts, moduli);
    const unscale = this.unscale;
    for (let index = 0; index < length; index++) f[index] = i32x4.add(f[index], moduli.multiply(work[index], unscale));

    this.transform.forward(f, spectrum);
    const reciprocal = this.reciprocal;
    for (let point = 0; point < 2 * length; point++) work[point] = moduli.multiply(spectrum[point], reciprocal[point]);
    this.transform.inverse(work);
    for (let index = 0; index < length; index++) f[index] = moduli.normalize(work[index]);
  }

  /**
   * Stores `spectrum` as that of block − 1, and puts in `work` a spectrum whose low half is this block
   * of the square of all earlier blocks. That is the low half of the products F_i·F_j with i + j = block,
   * plus the high half of those with i + j = block − 1. Swapping halves multiplies by x^m, which is 1 at
   * the first m points and −1 at the rest.
   */
  private squareEarlierBlocks(block: i32): void {
    const moduli = this.moduli;
    const length = this.blockLength;
    const overhang = this.overhang;
    let row = this.spectra;
    for (let point = 0; point < 2 * length; point++, row = row.from(this.blocks)) {
      const newest = moduli.normalize(this.spectrum[point]);
      row[block - 1] = newest;
      const withFirst = moduli.multiply(block === 1 ? newest : i32x4.add(newest, newest), row[0]);
      const below = moduli.add(overhang[point], withFirst);
      const here = moduli.square(row.from(1), block - 1);
      overhang[point] = here;
      this.work[point] = i32x4.add(here, point < length ? below : i32x4.sub(moduli.p, below));
    }
  }
}

/** Needs n ≥ 1. */
export function newSeries(family: Family, n: i32): Series {
  const series = create<Series>();
  const length = blockLength(n);
  series.family = family;
  series.n = n;
  series.moduli = newModuli();
  series.blockLength = length;
  series.blocks = n / length + 1;
  series.counts = newView<v128>(series.blocks * length);
  series.source = newSource(family, n);
  if (series.blocks === 1) return series;
  series.transform = newTransform(series.moduli, 2 * length);
  series.spectra = newView<v128>(2 * length * series.blocks);
  series.reciprocal = newView<v128>(2 * length);
  series.overhang = newView<v128>(2 * length);
  series.work = newView<v128>(2 * length);
  series.spectrum = newView<v128>(2 * length);
  return series;
}
