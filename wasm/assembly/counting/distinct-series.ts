// The counts of distinct formulas, modulo four primes: formulas up to commuting and associating + and *.
//
// A formula is a multiset of atoms (1, products and powers) whose values add up. So with P the atoms' counts, all
// counts A have the series Π (1 − x^v)^−P(v), and its logarithmic derivative gives
//
//   v·A(v) = Σ c(k)·A(v − k),  where c(k) is the sum of d·P(d) over the divisors d of k.
//
// A formula is also a multiset of formulas that are not products, whose values multiply. The same steps on
// Dirichlet series, with the number Ω of prime factors in place of the size, give for the products' counts M
//
//   Ω(v)·M(v) = Q(v) + Σ Ω(b)·(A(b) − M(b)) over the powers b^j = v with j ≥ 2,
//
// where Q(v) is the sum of e(l)·A(r) over the products l·r = v, and e(v) = Ω(v)·A(v) − Q(v).
//
// So c up to n needs A only up to n/2. The first sum goes by blocks, as in `series.ts`.

import { Moduli, newModuli } from "../arithmetic/lanes";
import { newTransform, swapHalves, Transform } from "../arithmetic/ntt";
import { newPointwiseSums, PointwiseSums, SPECTRUM_GAP } from "../arithmetic/pointwise";
import { primeGroup, rootsOfUnity } from "../arithmetic/primes";
import { Family, has, MUL, POW, Token } from "../family/family";
import { newSplits } from "../family/splits";
import { create } from "../memory/heap";
import { newList, newView, View } from "../memory/view";

/** Below this the plain recurrence is faster. */
const LEAST_FOR_TRANSFORMS = 256;

/** Balances the m/2 products of a term within its block against the n/m of pointwise work. */
function blockLength(n: i32): i32 {
  if (n < LEAST_FOR_TRANSFORMS) return n + 1;
  let length = 32;
  while (length * length < n) length *= 2;
  return length;
}

@unmanaged
export class DistinctSeries {
  family: Family = 0;
  /** The terms that are solved: whole blocks, past n. */
  terms: i32 = 0;
  blockLength: i32 = 0;
  moduli!: Moduli;
  /** In pairs, those of each value's products and then of its powers. They end at `ends[2v]` and `ends[2v + 1]`. */
  operands!: View<i32>;
  ends!: View<i32>;
  omega!: View<i32>;
  /** A and M, after `solve`. Like all residues here they are reduced and in Montgomery form. */
  counts!: View<v128>;
  products!: View<v128>;
  /** v·P(v), c, and e, which holds Q until A is known. */
  weightedAtoms!: View<v128>;
  c!: View<v128>;
  e!: View<v128>;
  /** v and 1/v. */
  numbers!: View<v128>;
  reciprocals!: View<v128>;
  transform!: Transform;
  sums!: PointwiseSums;
  /** Those of the blocks of c, and of A. */
  cSpectra!: View<v128>;
  countSpectra!: View<v128>;
  /** The spectrum of the block products that start one block below the next, but for that with block 0 of c. */
  overhang!: View<v128>;
  work!: View<v128>;

  solve(group: i32): void {
    const moduli = this.moduli;
    const counts = this.counts;
    const length = this.blockLength;
    moduli.choose(primeGroup(group).vector(0));
    if (length < this.terms) this.transform.prepare(rootsOfUnity(group));
    this.listNumbers();
    counts.clear(length);
    counts[0] = moduli.one;
    this.c[0] = i32x4.splat(0);
    for (let value = 1; value < this.terms; value++) {
      const within = value % length;
      if (value < length) this.countAtoms(value);
      else if (within === 0) this.startBlock(value / length);
      const sum = moduli.add(counts[value], moduli.convolve(this.c.from(1), counts.from(value - 1), within));
      counts[value] = moduli.multiply(sum, this.reciprocals[value]);
      this.e[value] = moduli.subtract(moduli.multiply(this.numbers[this.omega[value]], counts[value]), this.e[value]);
    }
  }

  /** One inversion serves all: 1/v is (v − 1)!/v!. */
  private listNumbers(): void {
    const moduli = this.moduli;
    let factorial = moduli.one;
    this.numbers[0] = i32x4.splat(0);
    for (let value = 1; value < this.terms; value++) {
      this.numbers[value] = moduli.add(this.numbers[value - 1], moduli.one);
      this.reciprocals[value] = factorial;
      factorial = moduli.product(factorial, this.numbers[value]);
    }
    for (let value = this.terms - 1, inverse = moduli.invert(factorial); value >= 1; value--) {
      this.reciprocals[value] = moduli.product(this.reciprocals[value], inverse);
      inverse = moduli.product(inverse, this.numbers[value]);
    }
  }

  /** Finds M, c and Q at this value. Needs A up to half of it. */
  private countAtoms(value: i32): void {
    const moduli = this.moduli;
    const operands = this.operands;
    const counts = this.counts;
    const zero = i32x4.splat(0);
    let q = zero;
    // The divisor 1, and then those between.
    let divisors = moduli.one;
    let at = this.ends[2 * value - 1];
    for (; at < this.ends[2 * value]; at += 2) {
      q = moduli.add(q, moduli.multiply(this.e[operands[at]], counts[operands[at + 1]]));
      divisors = moduli.add(divisors, this.weightedAtoms[operands[at]]);
    }
    let products = q;
    let powers = zero;
    for (; at < this.ends[2 * value + 1]; at += 2) {
      const base = operands[at];
      const others = moduli.subtract(counts[base], this.products[base]);
      products = moduli.add(products, moduli.product(this.numbers[this.omega[base]], others));
      if (has(this.family, POW)) powers = moduli.add(powers, moduli.product(counts[base], counts[operands[at + 1]]));
    }
    products =
      has(this.family, MUL) && value > 1 ? moduli.product(products, this.reciprocals[this.omega[value]]) : zero;
    this.e[value] = q;
    this.products[value] = products;
    this.weightedAtoms[value] = moduli.product(moduli.add(products, powers), this.numbers[value]);
    this.c[value] = moduli.add(divisors, this.weightedAtoms[value]);
  }

  /** Puts in this block of `counts` what the earlier blocks of A give to the sum. */
  private startBlock(block: i32): void {
    const moduli = this.moduli;
    const length = this.blockLength;
    const points = 2 * length;
    const stride = points + SPECTRUM_GAP;
    const newest = this.countSpectra.from((block - 1) * stride);
    for (let value = block * length; value < (block + 1) * length; value++) this.countAtoms(value);
    if (block === 1) {
      this.transform.forwardReduced(this.c, this.cSpectra);
      this.overhang.clear(points);
    }
    this.transform.forwardReduced(this.c.from(block * length), this.cSpectra.from(block * stride));
    this.transform.forwardReduced(this.counts.from((block - 1) * length), newest);
    this.sums.clear(points);
    this.sums.add(this.cSpectra.from(stride), newest, stride, block, points);
    for (let point = 0; point < points; point++) {
      const below = moduli.add(this.overhang[point], moduli.product(this.cSpectra[point], newest[point]));
      this.overhang[point] = this.sums.at(point);
      this.work[point] = moduli.add(this.overhang[point], swapHalves(below, point, length, moduli.p));
    }
    this.transform.inverse(this.work);
    const counts = this.counts.from(block * length);
    for (let index = 0; index < length; index++) {
      counts[index] = moduli.product(this.work[index], this.reciprocals[points]);
    }
  }
}

function listSplits(series: DistinctSeries): void {
  // Whatever the gates, c needs the divisors and M the powers.
  const splits = newSplits(MUL | POW);
  const operands = newList<i32>(16 * series.terms);
  series.ends = newView<i32>(2 * series.terms);
  series.omega = newView<i32>(series.terms);
  series.ends[1] = 0;
  for (let value = 1; value < series.terms; value++) {
    splits.describe(value);
    const products = splits.end(Token.Mul) - splits.sums;
    // The first product has a prime on the left.
    series.omega[value] = products > 0 ? series.omega[splits.right(splits.sums)] + 1 : i32(value > 1);
    series.ends[2 * value] = operands.length + 2 * products;
    for (let index = splits.sums; index < splits.total; index++) {
      operands.push(splits.left(index));
      operands.push(splits.right(index));
    }
    series.ends[2 * value + 1] = operands.length;
  }
  series.operands = operands.items;
}

/** Needs n ≥ 1, and a family that is not lopsided. */
export function newDistinctSeries(family: Family, n: i32): DistinctSeries {
  const series = create<DistinctSeries>();
  const length = blockLength(n);
  const blocks = n / length + 1;
  const terms = blocks * length;
  series.family = family;
  series.terms = terms;
  series.blockLength = length;
  series.moduli = newModuli();
  listSplits(series);
  series.counts = newView<v128>(terms);
  series.products = newView<v128>(terms);
  series.weightedAtoms = newView<v128>(terms);
  series.c = newView<v128>(terms);
  series.e = newView<v128>(terms);
  series.numbers = newView<v128>(terms);
  series.reciprocals = newView<v128>(terms);
  if (blocks === 1) return series;
  series.transform = newTransform(series.moduli, 2 * length);
  series.sums = newPointwiseSums(series.moduli, 2 * length);
  series.cSpectra = newView<v128>((2 * length + SPECTRUM_GAP) * blocks);
  series.countSpectra = newView<v128>((2 * length + SPECTRUM_GAP) * blocks);
  series.overhang = newView<v128>(2 * length);
  series.work = newView<v128>(2 * length);
  return series;
}
