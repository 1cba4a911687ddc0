// Σ y·M/p over primes p with product M, for two sets of y at once. A node's sum is its left child's times the
// right child's modulus, plus the reverse. A leaf's is a product with the matrix of its M/p.
//
// Numbers here are digits in floats, to base 2^17 and of either sign, at most 2^16 + 2^11 in size. By `fft.ts`, a
// node whose children have l and r digits is within 2√(l·r)·2^32·1.04·154·2^−53 of integers. With at most
// `MOST_GROUPS`, l = 4096 and r ≤ 2304, which makes that 0.47. So rounding gives the exact digits.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { both, forwardFloats, inverseFloats, newRotations, productDifference, productSum, Rotation } from "./fft";
import { LANES } from "./lanes";
import { LIMB_BITS, LIMB_MASK, limbsFor, Natural, newNatural } from "./natural";
import { firstPrimes, PRIME_BITS } from "./primes";
import { Multiplier, newMultiplier } from "./product";

const MOST_GROUPS = 900;
const DIGIT_BITS = 17;
const BASE = f64(1 << DIGIT_BITS);
/** 36 primes and their sum's 6 further bits fill 64 digits, and the sums of 36 products stay exact in floats. */
const LEAF_GROUPS = 9;
const LEAF_DIGITS = 64;
const DIGITS_AT_ONCE = 8;

/** Writes a natural's digits, `stride` floats apart. */
function writeDigits(natural: Natural, digits: View<f64>, stride: i32, count: i32): void {
  let pending: i64 = 0;
  for (let index = 0, limb = 0, bits = 0; index < count; index++, bits -= DIGIT_BITS) {
    if (bits < DIGIT_BITS) {
      pending += i64(natural.limb(limb++)) << bits;
      bits += LIMB_BITS;
    }
    const digit = (pending << (64 - DIGIT_BITS)) >> (64 - DIGIT_BITS);
    digits[index * stride] = f64(digit);
    pending = (pending - digit) >> DIGIT_BITS;
  }
}

/** Reads a natural from one lane of digits, which may be near integers and not carried. */
export function readDigits(natural: Natural, digits: View<v128>, lane: i32, count: i32): void {
  const floats = changetype<View<f64>>(digits).from(lane);
  let length = 0;
  let carry: i64 = 0;
  let pending: i64 = 0;
  for (let index = 0, bits = 0; index < count; index++) {
    carry += i64(nearest(floats[2 * index]));
    pending |= (carry & ((1 << DIGIT_BITS) - 1)) << bits;
    carry >>= DIGIT_BITS;
    bits += DIGIT_BITS;
    if (bits < LIMB_BITS) continue;
    natural.limbs[length++] = u32(pending) & LIMB_MASK;
    pending >>= LIMB_BITS;
    bits -= LIMB_BITS;
  }
  natural.limbs[length] = u32(pending);
  natural.trim(length + 1);
}

/**
 * Rounds, and moves each digit's excess up by one place, twice. No digit waits for the one before.
 * Nothing leaves the top: the last digit starts at zero, and the whole number leaves it two spare bits.
 */
function carryTwice(digits: View<v128>, count: i32): void {
  const base = f64x2.splat(BASE);
  const unit = f64x2.splat(1 / BASE);
  let firstCarry = f64x2.splat(0);
  let secondCarry = firstCarry;
  for (let index = 0; index < count; index++) {
    const rounded = f64x2.nearest(digits[index]);
    const firstExcess = f64x2.nearest(f64x2.mul(rounded, unit));
    const once = f64x2.add(f64x2.sub(rounded, f64x2.mul(firstExcess, base)), firstCarry);
    const secondExcess = f64x2.nearest(f64x2.mul(once, unit));
    digits[index] = f64x2.add(f64x2.sub(once, f64x2.mul(secondExcess, base)), secondCarry);
    firstCarry = firstExcess;
    secondCarry = secondExcess;
  }
}

/** Brings digits within their bound: a leaf's from below 2^52, and another node's from below 2^45. */
export function carryDigits(digits: View<v128>, count: i32, isLeaf: bool): void {
  carryTwice(digits, count);
  if (isLeaf) carryTwice(digits, count);
}

/** One for a whole tree. */
@unmanaged
class Shared {
  rotations!: Rotation;
  multiplier!: Multiplier;
  quotient!: Natural;
}

@unmanaged
export class Node {
  shared!: Shared;
  firstGroup: i32 = 0;
  /** The groups that it has room for: those of a leaf, times a power of two. */
  capacity: i32 = 0;
  groups: i32 = 0;
  /** Of its sum. */
  digits: i32 = 0;
  modulus!: Natural;
  left!: Node;
  right!: Node;
  /** The node that has just the groups past those of `left`: `right`, or one below it. */
  rest!: Node;
  /** A leaf's matrix, or else the spectra of the right and the left modulus over size/2, one to a lane. */
  factors!: View<v128>;

  get size(): i32 {
    return (this.capacity / LEAF_GROUPS) * LEAF_DIGITS;
  }

  /** Grows to so many groups. Returns the node that then has them: this or one below it. */
  cover(groups: i32): Node {
    const half = this.capacity / 2;
    if (this.capacity === LEAF_GROUPS) {
      if (groups > this.groups) this.fillLeaf(groups);
      return this;
    }
    const left = this.left.cover(min(groups, half));
    if (groups <= half) return left;
    if (groups > this.groups) this.join(left, this.right.cover(groups - half));
    return this;
  }

  private fillLeaf(groups: i32): void {
    const quotient = this.shared.quotient;
    const primes = firstPrimes(this.firstGroup + groups).from(LANES * this.firstGroup);
    for (let index = LANES * this.groups; index < LANES * groups; index++) {
      this.modulus.setMultiple(this.modulus, primes[index]);
    }
    this.groups = groups;
    // Eight digits hold a group with 16 bits to spare, which by the ninth add up to its room.
    this.digits = DIGITS_AT_ONCE * (groups - i32(groups === LEAF_GROUPS));
    for (let index = 0; index < LANES * groups; index++) {
      quotient.setQuotient(this.modulus, primes[index]);
      writeDigits(quotient, changetype<View<f64>>(this.factors).from(index * LEAF_DIGITS), 1, this.digits);
    }
  }

  private join(left: Node, right: Node): void {
    const size = this.size;
    const floats = changetype<View<f64>>(this.factors);
    this.rest = right;
    this.groups = left.groups + right.groups;
    this.digits = left.digits + right.digits;
    this.shared.multiplier.multiply(this.modulus, left.modulus, right.modulus);
    writeDigits(right.modulus, floats, 2, size / 2);
    writeDigits(left.modulus, floats.from(1), 2, size / 2);
    const scale = f64x2.splat(2 / f64(size));
    for (let index = 0; index < size / 2; index++) this.factors[index] = f64x2.mul(this.factors[index], scale);
    forwardFloats(this.factors, size, this.shared.rotations);
  }

  /** Writes the digits of the sum, neither rounded nor carried. Needs room for twice the size. */
  sum(y: View<v128>, digits: View<v128>): void {
    if (this.capacity === LEAF_GROUPS) {
      this.sumLeaf(y.from(LANES * this.firstGroup), digits);
      return;
    }
    const points = this.size / 2;
    const other = digits.from(2 * points);
    this.left.spectrumOfSum(y, digits, 2 * points);
    this.rest.spectrumOfSum(y, other, 2 * points);
    for (let point = 0; point < points; point++) {
      const real = changetype<View<f64>>(this.factors.from(point));
      const imaginary = real.from(2 * points);
      const aReal = digits[point];
      const aImaginary = digits[points + point];
      const bReal = other[point];
      const bImaginary = other[points + point];
      const sumReal = f64x2.add(
        productDifference(aReal, both(real, 0), aImaginary, both(imaginary, 0)),
        productDifference(bReal, both(real, 1), bImaginary, both(imaginary, 1)),
      );
      digits[points + point] = f64x2.add(
        productSum(aReal, both(imaginary, 0), aImaginary, both(real, 0)),
        productSum(bReal, both(imaginary, 1), bImaginary, both(real, 1)),
      );
      digits[point] = sumReal;
    }
    inverseFloats(digits, 2 * points, this.shared.rotations);
  }

  private spectrumOfSum(y: View<v128>, digits: View<v128>, size: i32): void {
    this.sum(y, digits);
    carryDigits(digits, this.digits, this.capacity === LEAF_GROUPS);
    digits.from(this.digits).clear(size / 2 - this.digits);
    forwardFloats(digits, size, this.shared.rotations);
  }

  private sumLeaf(y: View<v128>, digits: View<v128>): void {
    const stop = y.from(LANES * this.groups).address;
    for (let done = 0; done < this.digits; done += DIGITS_AT_ONCE) {
      let row = changetype<View<f64>>(this.factors).from(done);
      let s0 = f64x2.splat(0);
      let s1 = s0;
      let s2 = s0;
      let s3 = s0;
      let s4 = s0;
      let s5 = s0;
      let s6 = s0;
      let s7 = s0;
      for (let at = y; at.address < stop; at = at.from(1), row = row.from(LEAF_DIGITS)) {
        const factor = at[0];
        s0 = f64x2.add(s0, f64x2.mul(factor, v128.load64_splat(row.address, 0)));
        s1 = f64x2.add(s1, f64x2.mul(factor, v128.load64_splat(row.address, 8)));
        s2 = f64x2.add(s2, f64x2.mul(factor, v128.load64_splat(row.address, 16)));
        s3 = f64x2.add(s3, f64x2.mul(factor, v128.load64_splat(row.address, 24)));
        s4 = f64x2.add(s4, f64x2.mul(factor, v128.load64_splat(row.address, 32)));
        s5 = f64x2.add(s5, f64x2.mul(factor, v128.load64_splat(row.address, 40)));
        s6 = f64x2.add(s6, f64x2.mul(factor, v128.load64_splat(row.address, 48)));
        s7 = f64x2.add(s7, f64x2.mul(factor, v128.load64_splat(row.address, 56)));
      }
      const target = digits.from(done);
      target[0] = s0;
      target[1] = s1;
      target[2] = s2;
      target[3] = s3;
      target[4] = s4;
      target[5] = s5;
      target[6] = s6;
      target[7] = s7;
    }
  }
}

function limbsOf(groups: i32): i32 {
  return limbsFor(LANES * PRIME_BITS * groups);
}

/** With the nodes below it, as far as they start before group `end`. */
function newNode(shared: Shared, firstGroup: i32, capacity: i32, end: i32): Node {
  const node = create<Node>();
  const half = capacity / 2;
  node.shared = shared;
  node.firstGroup = firstGroup;
  node.capacity = capacity;
  node.modulus = newNatural(limbsOf(capacity));
  node.modulus.setSmall(1);
  node.factors = newView<v128>(capacity === LEAF_GROUPS ? (LANES * LEAF_GROUPS * LEAF_DIGITS) / 2 : node.size);
  if (capacity === LEAF_GROUPS) return node;
  node.left = newNode(shared, firstGroup, half, end);
  if (firstGroup + half < end) node.right = newNode(shared, firstGroup + half, half, end);
  return node;
}

/** A root with room for so many groups. Traps past `MOST_GROUPS`, which the host's limits keep away. */
export function newTree(groups: i32): Node {
  if (groups > MOST_GROUPS) unreachable();
  let capacity = LEAF_GROUPS;
  while (capacity < groups) capacity *= 2;
  const shared = create<Shared>();
  const root = newNode(shared, 0, capacity, groups);
  shared.quotient = newNatural(limbsOf(LEAF_GROUPS));
  if (capacity === LEAF_GROUPS) return root;
  shared.rotations = newRotations(root.size);
  shared.multiplier = newMultiplier(limbsOf(capacity));
  return root;
}
