// All counts up to n, modulo four primes.
//
// Let F be the counts' series, halved if the family is lopsided. Then F = H + F², and H up to n needs
// F only up to n/2. F is found a block of m terms at a time (David Harvey's method): block k is
// u·(H + the square of the earlier blocks), where u = 1/(1 − 2·F) to m terms. Each block's spectrum is kept,
// so the square is pointwise work, and a block costs four transforms. The first block and u come from
// the same step with two blocks, which is Newton's, as m doubles.

import { Factor, factorAt, fold, Moduli, newModuli } from "../arithmetic/lanes";
import { newTransform, swapHalves, Transform } from "../arithmetic/ntt";
import { newPointwiseSums, PointwiseSums, SPECTRUM_GAP } from "../arithmetic/pointwise";
import { primeGroup, ROOT_ORDER, rootsOfUnity } from "../arithmetic/primes";
import { Family, has, LOPSIDED } from "../family/family";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { newSource, Source } from "./source";

/** Below this the plain recurrence is faster. */
const LEAST_FOR_TRANSFORMS = 160;
/** Up to this length, the recurrence is faster than doubling. */
const LONGEST_PLAIN_BLOCK = 32;
/** Twice the blocks save a level of every transform, and double the pointwise work. */
const MOST_BLOCKS = 36;

function blockLength(n: i32): i32 {
  if (n < LEAST_FOR_TRANSFORMS) return n + 1;
  let length = 16;
  while (length * MOST_BLOCKS <= n && 2 * length < ROOT_ORDER) length *= 2;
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
  /** Those of the blocks. */
  spectra!: View<v128>;
  /** The terms of u. */
  reciprocal!: View<v128>;
  /** As factors: the spectra of block 0, and of u over the transform's size. */
  firstSpectrum!: View<v128>;
  reciprocalSpectrum!: View<v128>;
  /** Half the spectrum of the block products that start one block below the next, but for those with block 0. */
  overhang!: View<v128>;
  sums!: PointwiseSums;
  work!: View<v128>;
  /** 2 over the transform's size. */
  unscale!: Factor;

  solve(group: i32): void {
    const moduli = this.moduli;
    const counts = this.counts;
    moduli.choose(primeGroup(group).vector(0));
    counts.clear(this.blocks * this.blockLength);
    this.source.rewind();
    if (this.blocks === 1) this.solvePlainly(this.blockLength);
    else this.solveByBlocks(group);
    if (!has(this.family, LOPSIDED)) return;
    for (let value = 1; value <= this.n; value++) counts[value] = moduli.add(counts[value], counts[value]);
  }

  private spectrumOf(block: i32): View<v128> {
    return this.spectra.from(block * (2 * this.blockLength + SPECTRUM_GAP));
  }

  private solvePlainly(length: i32): void {
    const moduli = this.moduli;
    const f = this.counts;
    f[1] = has(this.family, LOPSIDED) ? moduli.halve(moduli.one) : moduli.one;
    for (let value = 2; value < length; value++) {
      this.source.addBelow(value + 1, value, f, moduli);
      f[value] = moduli.normalize(i32x4.add(f[value], moduli.square(f.from(1), value - 1)));
    }
  }

  /** u = 1 + 2·F·u. */
  private invertPlainly(length: i32): void {
    const moduli = this.moduli;
    const u = this.reciprocal;
    u[0] = moduli.one;
    for (let index = 1; index < length; index++) {
      const sum = moduli.convolve(this.counts.from(1), u.from(index - 1), index);
      u[index] = moduli.add(sum, sum);
    }
  }

  private solveByBlocks(group: i32): void {
    this.transform.size = 2 * this.blockLength;
    this.transform.prepare(rootsOfUnity(group));
    let length = min(this.blockLength, LONGEST_PLAIN_BLOCK);
    this.solvePlainly(length);
    this.invertPlainly(length);
    for (; ; length *= 2) {
      this.startBlocks(length);
      this.solveBlock(1, length);
      if (length === this.blockLength) break;
      this.doubleReciprocal(length);
    }
    for (let block = 2; block < this.blocks; block++) {
      this.squareEarlierBlocks(block, length);
      this.solveBlock(block, length);
    }
  }

  /** Needs F and u to this length. Leaves in `work` what `squareEarlierBlocks` would for block 1. */
  private startBlocks(length: i32): void {
    const moduli = this.moduli;
    const p = moduli.p;
    const spectrum = this.spectrumOf(0);
    const work = this.work;
    this.transform.size = 2 * length;
    // p ≡ 1 (mod length), so p − (p − 1)/length is the reciprocal of length.
    const unscale = moduli.toMontgomery(i32x4.sub(p, i32x4.shr_u(p, ctz(length))));
    this.unscale.set(moduli.halve(unscale), moduli);
    for (let index = 0; index < length; index++) work[index] = this.unscale.times(this.reciprocal[index], p);
    this.unscale.set(unscale, moduli);
    this.transform.forwardReduced(work, spectrum);
    for (let point = 0; point < 2 * length; point++) {
      factorAt(this.reciprocalSpectrum, point).set(spectrum[point], moduli);
    }
    this.transform.forwardReduced(this.counts, spectrum);
    for (let point = 0; point < 2 * length; point++) {
      const first = factorAt(this.firstSpectrum, point);
      first.set(spectrum[point], moduli);
      work[point] = first.times(moduli.halve(swapHalves(spectrum[point], point, length, p)), p);
    }
    this.overhang.clear(2 * length);
  }

  /**
   * Puts in `work` a spectrum whose low half is half of this block of the square of all earlier blocks. That is
   * the low half of the products F_i·F_j with i + j = block, plus the high half of those with i + j = block − 1.
   */
  private squareEarlierBlocks(block: i32, length: i32): void {
    const moduli = this.moduli;
    const p = moduli.p;
    const twiceP = moduli.twiceP;
    const overhang = this.overhang;
    const firstSpectrum = this.firstSpectrum;
    const work = this.work;
    const sums = this.sums;
    const newest = this.spectrumOf(block - 1);
    const points = 2 * length;
    this.transform.forwardReduced(this.counts.from((block - 1) * length), newest);
    if (block % 2 === 0) sums.setHalfSquare(this.spectrumOf(block / 2), points);
    else sums.clear(points);
    sums.add(this.spectrumOf(1), newest, points + SPECTRUM_GAP, (block - 1) / 2, points);
    for (let point = 0; point < points; point++) {
      const below = fold(i32x4.add(overhang[point], factorAt(firstSpectrum, point).times(newest[point], p)), twiceP);
      const here = sums.at(point);
      overhang[point] = here;
      work[point] = fold(i32x4.add(here, swapHalves(below, point, length, twiceP)), twiceP);
    }
  }

  private solveBlock(block: i32, length: i32): void {
    const f = this.counts.from(block * length);
    this.source.addBelow((block + 1) * length, block * length, this.counts, this.moduli);
    this.divide(f, length);
  }

  /** Block 1 of u is u·(block 1 of 2·F·u, with u cut to one block). Needs block 1 of F. */
  private doubleReciprocal(length: i32): void {
    const moduli = this.moduli;
    const p = moduli.p;
    const first = this.spectrumOf(0);
    const work = this.work;
    const size = moduli.toMontgomery(i32x4.splat(2 * length));
    this.transform.forwardReduced(this.counts.from(length), work);
    for (let point = 0; point < 2 * length; point++) {
      const both = i32x4.add(work[point], swapHalves(first[point], point, length, p));
      work[point] = factorAt(this.reciprocalSpectrum, point).times(moduli.multiply(both, size), p);
    }
    this.reciprocal.from(length).clear(length);
    this.divide(this.reciprocal.from(length), length);
  }

  /** block = u·(block + twice the low half of the spectrum in `work`). Needs both below 2p. */
  private divide(block: View<v128>, length: i32): void {
    const p = this.moduli.p;
    const twiceP = this.moduli.twiceP;
    const work = this.work;
    const unscale = this.unscale;
    const reciprocal = this.reciprocalSpectrum;
    this.transform.inverse(work);
    for (let index = 0; index < length; index++) block[index] = i32x4.add(block[index], unscale.times(work[index], p));
    this.transform.forward(block, work);
    for (let point = 0; point < 2 * length; point++) work[point] = factorAt(reciprocal, point).times(work[point], p);
    this.transform.inverse(work);
    for (let index = 0; index < length; index++) block[index] = fold(fold(work[index], twiceP), p);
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
  series.spectra = newView<v128>((2 * length + SPECTRUM_GAP) * series.blocks);
  series.sums = newPointwiseSums(series.moduli, 2 * length);
  series.reciprocal = newView<v128>(length);
  series.firstSpectrum = newView<v128>(4 * length);
  series.reciprocalSpectrum = newView<v128>(4 * length);
  series.overhang = newView<v128>(2 * length);
  series.work = newView<v128>(2 * length);
  series.unscale = create<Factor>();
  return series;
}
