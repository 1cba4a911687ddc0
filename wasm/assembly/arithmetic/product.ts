// Schoolbook multiplication and division of naturals. The products that unranking needs are mostly
// short by long, where nothing beats summing four columns at a time with the carries put off.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { highPair, LANES, lowPair, spread } from "./lanes";
import { LIMB_BITS, LIMB_MASK, Natural } from "./natural";

/** So many products of a 30-bit digit and a limb, with a limb and a carry, stay below 2^64. */
export const PRODUCTS_PER_CARRY = 60;

/**
 * Adds Σ digits[i]·(the four limbs at column[i·stride]) and `carry` to four limbs of `target`, and
 * returns the carry out. Needs a count that is a multiple of 4, up to `PRODUCTS_PER_CARRY`.
 */
export function addColumns(
  target: View<u32>,
  digits: View<u32>,
  column: View<u32>,
  stride: i32,
  count: i32,
  carry: u64,
): u64 {
  let first = i64x2.extend_low_i32x4_u(target.vector(0));
  let second = i64x2.extend_high_i32x4_u(target.vector(0));
  let limbs = column;
  for (let digit = digits, stop = digits.from(count).address; digit.address < stop; digit = digit.from(4)) {
    const a0 = spread<u32>(digit, 0);
    const a1 = spread<u32>(digit, 1);
    const a2 = spread<u32>(digit, 2);
    const a3 = spread<u32>(digit, 3);
    const b0 = limbs.vector(0);
    const b1 = limbs.vector(stride);
    const b2 = limbs.vector(2 * stride);
    const b3 = limbs.vector(3 * stride);
    first = i64x2.add(first, i64x2.add(lowPair(a0, b0, a1, b1), lowPair(a2, b2, a3, b3)));
    second = i64x2.add(second, i64x2.add(highPair(a0, b0, a1, b1), highPair(a2, b2, a3, b3)));
    limbs = limbs.from(4 * stride);
  }
  let sum = carry + u64(i64x2.extract_lane(first, 0));
  target[0] = u32(sum) & LIMB_MASK;
  sum = (sum >> LIMB_BITS) + u64(i64x2.extract_lane(first, 1));
  target[1] = u32(sum) & LIMB_MASK;
  sum = (sum >> LIMB_BITS) + u64(i64x2.extract_lane(second, 0));
  target[2] = u32(sum) & LIMB_MASK;
  sum = (sum >> LIMB_BITS) + u64(i64x2.extract_lane(second, 1));
  target[3] = u32(sum) & LIMB_MASK;
  return sum >> LIMB_BITS;
}

const PADDING = PRODUCTS_PER_CARRY + LANES;
const RADIX = f64(LIMB_MASK + 1);

@unmanaged
export class Multiplier {
  /** The longer operand between zeros, so that a window may slide over both of its ends. */
  padded!: View<u32>;
  /** A run of the shorter operand's limbs, filled up with zeros. */
  digits!: View<u32>;

  /** product = a·b, where `product` is neither operand. */
  multiply(product: Natural, a: Natural, b: Natural): void {
    const short = a.length <= b.length ? a : b;
    const long = a.length <= b.length ? b : a;
    if (short.length <= 1) {
      product.length = 0;
      if (short.length === 1) product.setMultiple(long, short.limbs[0]);
      return;
    }
    this.padded.copy(long.limbs, long.length);
    this.padded.from(long.length).clear(PADDING);
    product.limbs.clear(short.length + long.length + LANES);
    for (let done = 0; done < short.length; done += PRODUCTS_PER_CARRY) {
      const count = min(short.length - done, PRODUCTS_PER_CARRY);
      const target = product.limbs.from(done);
      this.digits.copy(short.limbs.from(done), count);
      this.digits.setVector(count, i32x4.splat(0));
      let carry: u64 = 0;
      for (let at = 0; at < long.length + count; at += LANES) {
        carry = addColumns(target.from(at), this.digits, this.padded.from(at), -1, (count + 3) & ~3, carry);
      }
    }
    product.trim(short.length + long.length);
  }
}

/** For operands of up to so many limbs. */
export function newMultiplier(limbs: i32): Multiplier {
  const multiplier = create<Multiplier>();
  const room = newView<u32>(limbs + 2 * PADDING);
  room.clear(PADDING);
  multiplier.padded = room.from(PADDING);
  multiplier.digits = newView<u32>(PADDING);
  return multiplier;
}

/** Limbs `top` down to `top − 3` as one float, in units of limb `top`. */
function leading(natural: Natural, top: i32): f64 {
  let value: f64 = 0;
  for (let index = max(0, top - 3); index <= top; index++) value = value / RADIX + natural.limb(index);
  return value;
}

/** Divides `rest` by divisor ≥ 1, leaving the remainder in it. */
export function divide(rest: Natural, divisor: Natural, quotient: Natural): void {
  const length = divisor.length;
  const places = max(0, rest.length - length + 1);
  // A hair over the divisor, so that a guessed digit is right or one too small.
  const scale = RADIX / (leading(divisor, length - 1) * (1 + 1e-14));
  const limbs = rest.limbs;
  for (let place = places - 1; place >= 0; place--) {
    let digit = i32(leading(rest, place + length) * scale);
    // The part of `rest` from this place up is a natural too, once the limb below it holds its length.
    const displaced = limbs[place - 1];
    const upper = changetype<Natural>(limbs.from(place - 1));
    upper.length = max(0, rest.length - place);
    if (digit > 0) upper.addMultiple(divisor, -digit);
    for (; upper.compare(divisor) >= 0; digit++) upper.addMultiple(divisor, -1);
    const used = min(place, place === 0 ? 0 : rest.length) + upper.length;
    limbs[place - 1] = displaced;
    rest.trim(used);
    quotient.limbs[place] = digit;
  }
  quotient.trim(places);
}
