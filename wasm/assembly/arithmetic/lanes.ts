// Arithmetic modulo four primes below 2^30 at once, one to each 32-bit lane. With a lane to each
// prime, no kernel ever moves data across lanes. "Montgomery form" means times R = 2^32.

import { create } from "../memory/heap";
import { View } from "../memory/view";

export const LANES = 4;

/** The low and high words of four 64-bit numbers, held two to a vector. */
function lowWords(first: v128, second: v128): v128 {
  return v128.shuffle<u32>(first, second, 0, 2, 4, 6);
}

function highWords(first: v128, second: v128): v128 {
  return v128.shuffle<u32>(first, second, 1, 3, 5, 7);
}

function multiplyHigh(a: v128, b: v128): v128 {
  return highWords(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b));
}

function oddLanes(x: v128): v128 {
  return i32x4.shr_s(i32x4.shl(x, 31), 31);
}

/** Takes x in [0, 2·bound) to [0, bound): where x < bound, the difference wraps round and loses. */
export function fold(x: v128, bound: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, bound));
}

/** A factor w < p that is used many times, with ⌊w·R/p⌋. Its products cost half of Montgomery's. */
@unmanaged
export class Factor {
  value!: v128;
  quotient!: v128;

  /** From w in Montgomery form, reduced. */
  @inline
  set(montgomery: v128, moduli: Moduli): void {
    this.value = moduli.fromMontgomery(montgomery);
    // w·R = quotient·p + (w·R mod p), and modulo R that division is a product.
    this.quotient = i32x4.neg(i32x4.mul(montgomery, moduli.inverse));
  }

  /** Shoup's product: x·w mod p in [0, 2p), for any x. */
  @inline
  times(x: v128, p: v128): v128 {
    return i32x4.sub(i32x4.mul(x, this.value), i32x4.mul(multiplyHigh(x, this.quotient), p));
  }
}

/** A table of factors takes two vectors for each. */
export function factorAt(table: View<v128>, index: i32): Factor {
  return changetype<Factor>(table.from(2 * index));
}

/** a·b + c·d in 64 bits, for the low two lanes and for the high two. */
export function lowPair(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_low_i32x4_u(c, d));
}

export function highPair(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(i64x2.extmul_high_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(c, d));
}

/** An item in every lane: a vector as it is, a scalar four times. */
export function spread<T>(items: View<T>, index: i32): v128 {
  return isVector<T>() ? items.vector(index) : v128.load32_splat(items.from(index).address);
}

@unmanaged
export class Moduli {
  p!: v128;
  twiceP!: v128;
  /** 1/p mod R. */
  inverse!: v128;
  /** R mod p: 1 in Montgomery form. */
  one!: v128;
  rSquared!: v128;
  /**
   * p·R, for the low two lanes and for the high two. Four products add less than that to a 64-bit sum, so one
   * `fold` keeps the sum below it.
   */
  firstBound!: v128;
  secondBound!: v128;

  /** Needs odd primes between 2^28 and 2^30. */
  choose(primes: v128): void {
    this.p = primes;
    this.twiceP = i32x4.add(primes, primes);
    this.firstBound = v128.shuffle<u32>(i32x4.splat(0), primes, 0, 4, 1, 5);
    this.secondBound = v128.shuffle<u32>(i32x4.splat(0), primes, 2, 6, 3, 7);
    // Right to 3 bits at the start, and each Newton step doubles that.
    let inverse = primes;
    for (let step = 0; step < 4; step++) {
      inverse = i32x4.mul(inverse, i32x4.sub(i32x4.splat(2), i32x4.mul(primes, inverse)));
    }
    this.inverse = inverse;
    let power = i32x4.splat(1 << 28);
    for (let bit = 28; bit < 64; bit++) {
      if (bit === 32) this.one = power;
      power = this.add(power, power);
    }
    this.rSquared = power;
  }

  @inline
  add(a: v128, b: v128): v128 {
    return fold(i32x4.add(a, b), this.p);
  }

  @inline
  subtract(a: v128, b: v128): v128 {
    return this.add(a, i32x4.sub(this.p, b));
  }

  /** From [0, 4p) to [0, p). */
  @inline
  normalize(x: v128): v128 {
    return fold(fold(x, this.twiceP), this.p);
  }

  halve(x: v128): v128 {
    return i32x4.shr_u(i32x4.add(x, v128.and(this.p, oddLanes(x))), 1);
  }

  /** Montgomery's reduction: x/R mod p in [0, p), for x = high·R + low with high < p. */
  @inline
  reduce(low: v128, high: v128): v128 {
    const difference = i32x4.sub(high, multiplyHigh(i32x4.mul(low, this.inverse), this.p));
    return i32x4.min_u(difference, i32x4.add(difference, this.p));
  }

  /** The same for 64-bit numbers below p·R: the low two lanes and the high two. */
  @inline
  reduceWide(first: v128, second: v128): v128 {
    return this.reduce(lowWords(first, second), highWords(first, second));
  }

  /** a·b/R mod p. Needs a·b < p·R. */
  @inline
  multiply(a: v128, b: v128): v128 {
    return this.reduceWide(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b));
  }

  /** `multiply` as a call, for loops that are not worth its bytes. */
  product(a: v128, b: v128): v128 {
    return this.multiply(a, b);
  }

  toMontgomery(x: v128): v128 {
    return this.product(x, this.rSquared);
  }

  fromMontgomery(x: v128): v128 {
    return this.reduce(x, i32x4.splat(0));
  }

  /** The reciprocal, by Fermat's theorem. In and out in Montgomery form, as for `power`. */
  invert(x: v128): v128 {
    return this.power(x, i32x4.sub(this.p, i32x4.splat(2)));
  }

  power(x: v128, exponents: v128): v128 {
    let result = this.one;
    let square = x;
    for (let rest = exponents; v128.any_true(rest); rest = i32x4.shr_u(rest, 1)) {
      result = v128.bitselect(this.product(result, square), result, oddLanes(rest));
      square = this.product(square, square);
    }
    return result;
  }

  /** Σ rising[i]·falling[−i]/R over i < count, for reduced inputs: one coefficient of a product. */
  convolve(rising: View<v128>, falling: View<v128>, count: i32): v128 {
    return this.sumProducts<v128>(rising, falling, -1, count);
  }

  /** Σ terms[i]·terms[count − 1 − i]/R, with each pair multiplied once. */
  square(terms: View<v128>, count: i32): v128 {
    const pairs = count >> 1;
    const half = this.convolve(terms, terms.from(count - 1), pairs);
    const sum = this.add(half, half);
    return count & 1 ? this.add(sum, this.product(terms[pairs], terms[pairs])) : sum;
  }

  /** Σ digits[i]·column[i]/R over i < count. Needs digits below 2^30 and a reduced column. */
  combine(digits: View<u32>, column: View<v128>, count: i32): v128 {
    return this.sumProducts<u32>(digits, column, 1, count);
  }

  /** Sums in 64 bits and reduces once. */
  @inline
  private sumProducts<T>(left: View<T>, right: View<v128>, stride: i32, count: i32): v128 {
    const firstBound = this.firstBound;
    const secondBound = this.secondBound;
    let first = i64x2.splat(0);
    let second = first;
    let a = left;
    let b = right;
    for (const stop = left.from(count & 3).address; a.address < stop; a = a.from(1), b = b.from(stride)) {
      const a0 = spread<T>(a, 0);
      const b0 = b[0];
      first = i64x2.add(first, i64x2.extmul_low_i32x4_u(a0, b0));
      second = i64x2.add(second, i64x2.extmul_high_i32x4_u(a0, b0));
    }
    for (const stop = left.from(count).address; a.address < stop; a = a.from(4), b = b.from(4 * stride)) {
      const a0 = spread<T>(a, 0);
      const a1 = spread<T>(a, 1);
      const a2 = spread<T>(a, 2);
      const a3 = spread<T>(a, 3);
      const b0 = b[0];
      const b1 = b[stride];
      const b2 = b[2 * stride];
      const b3 = b[3 * stride];
      first = fold(i64x2.add(first, i64x2.add(lowPair(a0, b0, a1, b1), lowPair(a2, b2, a3, b3))), firstBound);
      second = fold(i64x2.add(second, i64x2.add(highPair(a0, b0, a1, b1), highPair(a2, b2, a3, b3))), secondBound);
    }
    return this.reduceWide(first, second);
  }
}

export function newModuli(): Moduli {
  return create<Moduli>();
}
