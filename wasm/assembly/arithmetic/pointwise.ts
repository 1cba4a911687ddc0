// Sums of pointwise products of spectra, kept in 64 bits and reduced once. Each pass reads a few spectra from
// start to end, which the processor fetches ahead however large they are.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { fold, highPair, lowPair, Moduli } from "./lanes";

/** Keeps spectra, whose sizes are powers of two, from falling in the same lines of the cache. */
export const SPECTRUM_GAP = 12;

@unmanaged
export class PointwiseSums {
  moduli!: Moduli;
  /** For each point, the low two lanes and the high two. All stay below p·R. */
  wide!: View<v128>;

  clear(points: i32): void {
    this.wide.clear(2 * points);
  }

  /** Starts from half the square of a reduced spectrum. */
  setHalfSquare(spectrum: View<v128>, points: i32): void {
    const moduli = this.moduli;
    for (let point = 0, sum = this.wide; point < points; point++, sum = sum.from(2)) {
      const value = spectrum[point];
      const half = moduli.halve(value);
      sum[0] = i64x2.extmul_low_i32x4_u(value, half);
      sum[1] = i64x2.extmul_high_i32x4_u(value, half);
    }
  }

  /**
   * Adds `count` products of reduced spectra: from `rising` up and from `falling` down, `stride` apart.
   * Needs `clear` or `setHalfSquare` just before.
   */
  add(rising: View<v128>, falling: View<v128>, stride: i32, count: i32, points: i32): void {
    let done = 0;
    // With the start these are at most four products, so the high word is below p.
    for (; done < (count & 3); done++) this.addOne(rising.from(done * stride), falling.from(-done * stride), points);
    for (; done < count; done += 4) {
      this.addFour(rising.from(done * stride), falling.from(-done * stride), stride, points);
    }
  }

  /** The sum over R, reduced. */
  @inline
  at(point: i32): v128 {
    const sum = this.wide.from(2 * point);
    return this.moduli.reduceWide(sum[0], sum[1]);
  }

  private addOne(a: View<v128>, b: View<v128>, points: i32): void {
    for (let point = 0, sum = this.wide; point < points; point++, sum = sum.from(2)) {
      const left = a[point];
      const right = b[point];
      sum[0] = i64x2.add(sum[0], i64x2.extmul_low_i32x4_u(left, right));
      sum[1] = i64x2.add(sum[1], i64x2.extmul_high_i32x4_u(left, right));
    }
  }

  private addFour(rising: View<v128>, falling: View<v128>, stride: i32, points: i32): void {
    const firstBound = this.moduli.firstBound;
    const secondBound = this.moduli.secondBound;
    const stop = this.wide.from(2 * points).address;
    let a = rising;
    let b = falling;
    for (let sum = this.wide; sum.address < stop; sum = sum.from(2), a = a.from(1), b = b.from(1)) {
      const a0 = a[0];
      const a1 = a[stride];
      const a2 = a[2 * stride];
      const a3 = a[3 * stride];
      const b0 = b[0];
      const b1 = b[-stride];
      const b2 = b[-2 * stride];
      const b3 = b[-3 * stride];
      sum[0] = fold(i64x2.add(sum[0], i64x2.add(lowPair(a0, b0, a1, b1), lowPair(a2, b2, a3, b3))), firstBound);
      sum[1] = fold(i64x2.add(sum[1], i64x2.add(highPair(a0, b0, a1, b1), highPair(a2, b2, a3, b3))), secondBound);
    }
  }
}

export function newPointwiseSums(moduli: Moduli, points: i32): PointwiseSums {
  const sums = create<PointwiseSums>();
  sums.moduli = moduli;
  sums.wide = newView<v128>(2 * points);
  return sums;
}
