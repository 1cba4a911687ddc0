// The number-theoretic transform, modulo four primes at once. Butterflies are David
// Harvey's: values stay only partly reduced, below 4p. Two levels go in one pass, which
// halves the loads and stores. Spectra are in bit-reversed order, so nothing is ever permuted.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { fold, Moduli, multiplyByFixed } from "./lanes";
import { ROOT_ORDER } from "./primes";

/** A power of the root of unity, ready for `multiplyByFixed`. */
@unmanaged
class Twiddle {
  value!: v128;
  quotient!: v128;
}

function twiddleAt(table: View<v128>, index: i32): Twiddle {
  return changetype<Twiddle>(table.from(2 * index));
}

@unmanaged
export class Transform {
  moduli!: Moduli;
  /** A power of two from 8 to `ROOT_ORDER`. */
  size: i32 = 0;
  /** Entry k is the root to the power of k's bit reversal; it serves block k of every level. */
  twiddles!: View<v128>;
  inverseTwiddles!: View<v128>;

  /** Makes the twiddles for the primes now in `moduli`, from their roots of order `ROOT_ORDER`. */
  prepare(roots: v128): void {
    const moduli = this.moduli;
    const table = this.twiddles;
    // The Montgomery forms wait in the quotients' places.
    twiddleAt(table, 0).quotient = moduli.one;
    for (let known = 1; known < this.size / 2; known *= 2) {
      const step = moduli.power(roots, i32x4.splat(ROOT_ORDER / (4 * known)));
      for (let index = 0; index < known; index++) {
        twiddleAt(table, known + index).quotient = moduli.multiply(twiddleAt(table, index).quotient, step);
      }
    }
    for (let index = 0; index < this.size / 2; index++) {
      const twiddle = twiddleAt(table, index);
      twiddle.value = moduli.fromMontgomery(twiddle.quotient);
      // w·R = quotient·p + (w·R mod p), and modulo R that division is a product.
      twiddle.quotient = i32x4.neg(i32x4.mul(twiddle.quotient, moduli.inverse));
      // Between two powers of two, the reciprocals are the entries negated and in reverse.
      const mirror = twiddleAt(this.inverseTwiddles, index === 0 ? 0 : index ^ ((1 << (31 - clz(index))) - 1));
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
    for (let blocks = ctz(half) % 2 === 0 ? 8 : 4; blocks < this.size; blocks *= 4) {
      this.forwardLevels(spectrum, spectrum, this.size / (4 * blocks), 0, blocks);
    }
  }

  /** The low size/2 coefficients of a spectrum, times `size`, in place. Needs values below 2p; gives them below 4p. */
  inverse(values: View<v128>): void {
    let blocks = this.size / 4;
    for (; blocks >= 2; blocks /= 4) this.inverseLevels(values, this.size / (4 * blocks), blocks);
    if (blocks === 1) {
      this.inverseLastTwoLevels(values);
      return;
    }
    const half = this.size / 2;
    for (let index = 0; index < half; index++) values[index] = i32x4.add(values[index], values[half + index]);
  }

  private forwardSecondLevel(coefficients: View<v128>, spectrum: View<v128>): void {
    const p = this.moduli.p;
    const twiceP = this.moduli.twiceP;
    const quarter = this.size / 4;
    const turn = twiddleAt(this.twiddles, 1);
    for (let index = 0; index < quarter; index++) {
      const a = fold(coefficients[index], twiceP);
      const b = fold(coefficients[quarter + index], twiceP);
      const turned = multiplyByFixed(b, turn.value, turn.quotient, p);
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
      const outer = twiddleAt(twiddles, block);
      const even = twiddleAt(twiddles, 2 * block);
      const odd = twiddleAt(twiddles, 2 * block + 1);
      const stop = input.from(quarter).address;
      do {
        const c = multiplyByFixed(input[2 * quarter], outer.value, outer.quotient, p);
        const d = multiplyByFixed(input[3 * quarter], outer.value, outer.quotient, p);
        const a = fold(input[0], twiceP);
        const b = fold(input[quarter], twiceP);
        const top = fold(i32x4.add(a, c), twiceP);
        const bottom = fold(difference(a, c, twiceP), twiceP);
        const topStep = multiplyByFixed(i32x4.add(b, d), even.value, even.quotient, p);
        const bottomStep = multiplyByFixed(difference(b, d, twiceP), odd.value, odd.quotient, p);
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

  private inverseLevels(values: View<v128>, quarter: i32, blocks: i32): void {
    const p = this.moduli.p;
    const twiceP = this.moduli.twiceP;
    const twiddles = this.inverseTwiddles;
    let at = values;
    for (let block = 0; block < blocks; block++) {
      const outer = twiddleAt(twiddles, block);
      const even = twiddleAt(twiddles, 2 * block);
      const odd = twiddleAt(twiddles, 2 * block + 1);
      const stop = at.from(quarter).address;
      do {
        const a = at[0];
        const b = at[quarter];
        const c = at[2 * quarter];
        const d = at[3 * quarter];
        const topStep = multiplyByFixed(difference(a, b, twiceP), even.value, even.quotient, p);
        const bottomStep = multiplyByFixed(difference(c, d, twiceP), odd.value, odd.quotient, p);
        const top = fold(i32x4.add(a, b), twiceP);
        const bottom = fold(i32x4.add(c, d), twiceP);
        at[0] = fold(i32x4.add(top, bottom), twiceP);
        at[2 * quarter] = multiplyByFixed(difference(top, bottom, twiceP), outer.value, outer.quotient, p);
        at[quarter] = fold(i32x4.add(topStep, bottomStep), twiceP);
        at[3 * quarter] = multiplyByFixed(difference(topStep, bottomStep, twiceP), outer.value, outer.quotient, p);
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
    const turn = twiddleAt(this.inverseTwiddles, 1);
    for (let index = 0; index < quarter; index++) {
      const a = values[index];
      const b = values[quarter + index];
      const c = values[2 * quarter + index];
      const d = values[3 * quarter + index];
      const turned = multiplyByFixed(difference(c, d, twiceP), turn.value, turn.quotient, p);
      values[index] = i32x4.add(fold(i32x4.add(a, b), twiceP), fold(i32x4.add(c, d), twiceP));
      values[quarter + index] = i32x4.add(fold(difference(a, b, twiceP), twiceP), turned);
    }
  }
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
