// The number-theoretic transform, modulo four primes at once. Butterflies are David
// Harvey's: values stay only partly reduced, below 4p. Two levels go in one pass, which
// halves the loads and stores. Spectra are in bit-reversed order, so nothing is ever permuted.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { factorAt, fold, Moduli } from "./lanes";
import { ROOT_ORDER } from "./primes";

@unmanaged
export class Transform {
  moduli!: Moduli;
  /** A power of two from 8 to `ROOT_ORDER`. The twiddles for one size serve every smaller one. */
  size: i32 = 0;
  /** Entry k is the root to the power of k's bit reversal; it serves block k of every level. */
  twiddles!: View<v128>;
  inverseTwiddles!: View<v128>;

  /** Makes the twiddles for the primes now in `moduli`, from their roots of order `ROOT_ORDER`. */
  prepare(roots: v128): void {
    const moduli = this.moduli;
    const table = this.twiddles;
    // The Montgomery forms wait in the quotients' places.
    factorAt(table, 0).quotient = moduli.one;
    for (let order = ROOT_ORDER, root = roots; order >= 4; order /= 2, root = moduli.product(root, root)) {
      if (order <= this.size) factorAt(table, order / 4).quotient = root;
    }
    for (let known = 2; known < this.size / 2; known *= 2) {
      const step = factorAt(table, known).quotient;
      for (let index = 1; index < known; index++) {
        factorAt(table, known + index).quotient = moduli.product(factorAt(table, index).quotient, step);
      }
    }
    for (let index = 0; index < this.size / 2; index++) {
      const twiddle = factorAt(table, index);
      twiddle.set(twiddle.quotient, moduli);
      // Between two powers of two, the reciprocals are the entries negated and in reverse.
      const mirror = factorAt(this.inverseTwiddles, index === 0 ? 0 : index ^ ((1 << (31 - clz(index))) - 1));
      mirror.value = index === 0 ? twiddle.value : i32x4.sub(moduli.p, twiddle.value);
      mirror.quotient = index === 0 ? twiddle.quotient : v128.not(twiddle.quotient);
    }
  }

  /** The spectrum of size/2 coefficients, padded with zeros. Values are below 4p, in and out. */
  forward(coefficients: View<v128>, spectrum: View<v128>): void {
    // Against zeros, the first level only copies.
    const half = this.size / 2;
    if (ctz(half) % 2 === 0) {
      this.forwardLevels(coefficients, spectrum, half / 4, 0, 1);
      this.forwardLevels(coefficients, spectrum.from(half), half / 4, 1, 1);
    } else {
      this.forwardSecondLevel(coefficients, spectrum);
    }
    const parts = ctz(half) % 2 === 0 ? 8 : 4;
    const length = this.size / parts;
    // A part at a time, which stays in the cache.
    for (let part = 0; part < parts; part++) {
      const values = spectrum.from(part * length);
      for (let blocks = 1, quarter = length >> 2; quarter > 0; blocks *= 4, quarter >>= 2) {
        this.forwardLevels(values, values, quarter, part * blocks, blocks);
      }
    }
  }

  /** As `forward`, with the spectrum reduced. */
  forwardReduced(coefficients: View<v128>, spectrum: View<v128>): void {
    const moduli = this.moduli;
    this.forward(coefficients, spectrum);
    for (let point = 0, size = this.size; point < size; point++) spectrum[point] = moduli.normalize(spectrum[point]);
  }

  /** The low size/2 coefficients of a spectrum, times `size`, in place. Needs values below 2p; gives them below 4p. */
  inverse(values: View<v128>): void {
    const half = this.size / 2;
    const parts = ctz(half) % 2 === 0 ? 8 : 4;
    const length = this.size / parts;
    for (let part = 0; part < parts; part++) {
      for (let blocks = length >> 2, quarter = 1; blocks > 0; blocks >>= 2, quarter *= 4) {
        this.inverseLevels(values.from(part * length), quarter, part * blocks, blocks);
      }
    }
    if (parts === 4) {
      this.inverseLastTwoLevels(values);
      return;
    }
    this.inverseLevels(values, half / 4, 0, 2);
    for (let index = 0; index < half; index++) values[index] = i32x4.add(values[index], values[half + index]);
  }

  private forwardSecondLevel(coefficients: View<v128>, spectrum: View<v128>): void {
    const p = this.moduli.p;
    const twiceP = this.moduli.twiceP;
    const quarter = this.size / 4;
    const turn = factorAt(this.twiddles, 1);
    for (let index = 0; index < quarter; index++) {
      const a = fold(coefficients[index], twiceP);
      const b = fold(coefficients[quarter + index], twiceP);
      const turned = turn.times(b, p);
      spectrum[index] = i32x4.add(a, b);
      spectrum[quarter + index] = difference(a, b, twiceP);
      spectrum[2 * quarter + index] = i32x4.add(a, turned);
      spectrum[3 * quarter + index] = difference(a, turned, twiceP);
    }
  }

  private forwardLevels(source: View<v128>, target: View<v128>, quarter: i32, firstBlock: i32, blocks: i32): void {
    const p = this.moduli.p;
    const twiceP = this.moduli.twiceP;
    const twiddles = this.twiddles;
    let input = source;
    let output = target;
    for (let block = firstBlock; block < firstBlock + blocks; block++) {
      const outer = factorAt(twiddles, block);
      const even = factorAt(twiddles, 2 * block);
      const odd = factorAt(twiddles, 2 * block + 1);
      const stop = input.from(quarter).address;
      do {
        const c = outer.times(input[2 * quarter], p);
        const d = outer.times(input[3 * quarter], p);
        const a = fold(input[0], twiceP);
        const b = fold(input[quarter], twiceP);
        const top = fold(i32x4.add(a, c), twiceP);
        const bottom = i32x4.min_u(i32x4.sub(a, c), i32x4.add(i32x4.sub(a, c), twiceP));
        const topStep = even.times(i32x4.add(b, d), p);
        const bottomStep = odd.times(difference(b, d, twiceP), p);
        output[0] = i32x4.add(top, topStep);
        output[quarter] = difference(top, topStep, twiceP);
        output[2 * quarter] = i32x4.add(bottom, bottomStep);
        output[3 * quarter] = difference(bottom, bottomStep, twiceP);
        input = input.from(1);
        output = output.from(1);
      } while (input.address < stop);
      input = input.from(3 * quarter);
      output = output.from(3 * quarter);
    }
  }

  private inverseLevels(values: View<v128>, quarter: i32, firstBlock: i32, blocks: i32): void {
    const p = this.moduli.p;
    const twiceP = this.moduli.twiceP;
    const twiddles = this.inverseTwiddles;
    let at = values;
    for (let block = firstBlock; block < firstBlock + blocks; block++) {
      const outer = factorAt(twiddles, block);
      const even = factorAt(twiddles, 2 * block);
      const odd = factorAt(twiddles, 2 * block + 1);
      const stop = at.from(quarter).address;
      do {
        const a = at[0];
        const b = at[quarter];
        const c = at[2 * quarter];
        const d = at[3 * quarter];
        const topStep = even.times(difference(a, b, twiceP), p);
        const bottomStep = odd.times(difference(c, d, twiceP), p);
        const top = fold(i32x4.add(a, b), twiceP);
        const bottom = fold(i32x4.add(c, d), twiceP);
        at[0] = fold(i32x4.add(top, bottom), twiceP);
        at[2 * quarter] = outer.times(difference(top, bottom, twiceP), p);
        at[quarter] = fold(i32x4.add(topStep, bottomStep), twiceP);
        at[3 * quarter] = outer.times(difference(topStep, bottomStep, twiceP), p);
        at = at.from(1);
      } while (at.address < stop);
      at = at.from(3 * quarter);
    }
  }

  /** `inverseLevels` for the one last block, without the upper half. */
  private inverseLastTwoLevels(values: View<v128>): void {
    const p = this.moduli.p;
    const twiceP = this.moduli.twiceP;
    const quarter = this.size / 4;
    const turn = factorAt(this.inverseTwiddles, 1);
    for (let index = 0; index < quarter; index++) {
      const a = values[index];
      const b = values[quarter + index];
      const c = values[2 * quarter + index];
      const d = values[3 * quarter + index];
      const turned = turn.times(difference(c, d, twiceP), p);
      values[index] = i32x4.add(fold(i32x4.add(a, b), twiceP), fold(i32x4.add(c, d), twiceP));
      values[quarter + index] = i32x4.add(fold(difference(a, b, twiceP), twiceP), turned);
    }
  }
}

/**
 * A point of a spectrum times x^half, which swaps the halves of the coefficients: that is 1 at the first points and
 * −1 at the rest. The value is at most `bound`, a multiple of p, in and out.
 */
export function swapHalves(value: v128, point: i32, half: i32, bound: v128): v128 {
  return point < half ? value : i32x4.sub(bound, value);
}

/** a − b in (0, 4p), for a and b below 2p. */
function difference(a: v128, b: v128, twiceP: v128): v128 {
  return i32x4.sub(i32x4.add(a, twiceP), b);
}

export function newTransform(moduli: Moduli, size: i32): Transform {
  const transform = create<Transform>();
  transform.moduli = moduli;
  transform.size = size;
  transform.twiddles = newView<v128>(size);
  transform.inverseTwiddles = newView<v128>(size);
  return transform;
}
