// The counts by ones, modulo four primes. Let F_v(y) = Σ count(v, k)·y^k. Then F_1 = y, and F_v is the sum of
// F_left·F_right over the splits of v: the plain recurrence, on polynomials. So we run it on numbers, once for
// each root of unity y, and interpolate. That takes n³ word products where the two-index recurrence takes n⁴.

import { Moduli, newModuli } from "../arithmetic/lanes";
import { newTransform, Transform } from "../arithmetic/ntt";
import { primeGroup, rootsOfUnity } from "../arithmetic/primes";
import { Family, has, LOPSIDED } from "../family/family";
import { newSplits } from "../family/splits";
import { create } from "../memory/heap";
import { newList, newView, View } from "../memory/view";

const SMALLEST_TRANSFORM = 8;

@unmanaged
export class Polynomials {
  /** 1/points, in Montgomery form like every residue here. */
  scale!: v128;
  family: Family = 0;
  n: i32 = 0;
  /** At least n. F_v has degree at most v and no constant term, so y^points = 1 mixes no two coefficients. */
  points: i32 = 0;
  moduli!: Moduli;
  transform!: Transform;
  /** The operands of the products and powers, in pairs. Those of v end at atomEnds[v]. */
  atoms!: View<i32>;
  atomEnds!: View<i32>;
  /** F_v at each point, v by v. */
  spectra!: View<v128>;
  scratch!: View<v128>;

  spectrum(value: i32): View<v128> {
    return this.spectra.from((value - 1) * this.points);
  }

  choosePrimes(group: i32): void {
    const moduli = this.moduli;
    moduli.choose(primeGroup(group).vector(0));
    this.transform.prepare(rootsOfUnity(group));
    this.scale = moduli.invert(moduli.toMontgomery(i32x4.splat(this.points)));
    this.scratch.clear(this.points);
    this.scratch[1] = moduli.one;
    this.transform.forward(this.scratch, this.spectrum(1));
  }

  evaluateAt(point: i32): void {
    const moduli = this.moduli;
    const atoms = this.atoms;
    const f = this.scratch;
    const lopsided = has(this.family, LOPSIDED);
    f[1] = moduli.normalize(this.spectrum(1)[point]);
    this.spectrum(1)[point] = f[1];
    for (let value = 2, at = 0; value <= this.n; value++) {
      let sum = lopsided
        ? moduli.convolve(f.from(1), f.from(value - 1), value >> 1)
        : moduli.square(f.from(1), value - 1);
      for (const end = this.atomEnds[value]; at < end; at += 2) {
        sum = moduli.add(sum, moduli.multiply(f[atoms[at]], f[atoms[at + 1]]));
      }
      f[value] = sum;
      this.spectrum(value)[point] = sum;
    }
  }

  /** Needs every point evaluated. Readies `coefficient` for this value, and spoils its spectrum. */
  interpolate(value: i32): void {
    const half = this.points / 2;
    const low = this.spectrum(value);
    const high = this.scratch;
    // The transform gives the low half only. Times y^half, which is 1 and then −1, the halves change places.
    for (let point = 0; point < half; point++) {
      high[point] = low[point];
      high[half + point] = i32x4.sub(this.moduli.p, low[half + point]);
    }
    this.transform.inverse(low);
    if (value < half) return;
    this.transform.inverse(high);
    low.from(half).copy(high, half);
  }

  @inline
  coefficient(value: i32, ones: i32): v128 {
    return this.moduli.multiply(this.spectrum(value)[ones & (this.points - 1)], this.scale);
  }
}

/** Needs 1 ≤ n ≤ `ROOT_ORDER`. */
export function newPolynomials(family: Family, n: i32): Polynomials {
  const polynomials = create<Polynomials>();
  let points = SMALLEST_TRANSFORM;
  while (points < n) points *= 2;
  polynomials.family = family;
  polynomials.n = n;
  polynomials.points = points;
  polynomials.moduli = newModuli();
  polynomials.transform = newTransform(polynomials.moduli, points);
  polynomials.spectra = newView<v128>(n * points);
  polynomials.scratch = newView<v128>(points + 1);
  polynomials.atomEnds = newView<i32>(n + 1);
  const splits = newSplits(family);
  const atoms = newList<i32>();
  for (let value = 2; value <= n; value++) {
    splits.describe(value);
    for (let split = splits.sums; split < splits.total; split++) {
      atoms.push(splits.left(split));
      atoms.push(splits.right(split));
    }
    polynomials.atomEnds[value] = atoms.length;
  }
  polynomials.atoms = atoms.items;
  return polynomials;
}
