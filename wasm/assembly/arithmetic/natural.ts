// Natural numbers of any size. Limbs have 28 bits: that is seven hex digits, and leaves room to
// sum many limb products in 64 bits before a carry. Each target must have room for its result.

import { allocate } from "../memory/heap";
import { View, viewAt } from "../memory/view";

export const LIMB_BITS = 28;
export const LIMB_MASK: u32 = (1 << LIMB_BITS) - 1;
/** Kernels write whole vectors, so they may touch this many limbs past a result. */
const SPARE_LIMBS = 8;

/** A length, then that many limbs, lowest first and the top one not zero. */
@unmanaged
export class Natural {
  length: i32 = 0;

  @inline
  get limbs(): View<u32> {
    return viewAt<u32>(changetype<usize>(this) + offsetof<Natural>());
  }

  /** Limb `index`, or 0 past the top. */
  @inline
  limb(index: i32): u32 {
    return index < this.length ? this.limbs[index] : 0;
  }

  /** Takes the first `length` limbs as the value. */
  trim(length: i32): void {
    let used = length;
    while (used > 0 && this.limbs[used - 1] === 0) used--;
    this.length = used;
  }

  setSmall(value: u64): void {
    this.length = 0;
    this.append(value);
  }

  set(other: Natural): void {
    this.limbs.copy(other.limbs, other.length);
    this.length = other.length;
  }

  /** Negative, zero or positive, as this is less than, equal to or more than `other`. */
  compare(other: Natural): i32 {
    if (this.length !== other.length) return this.length - other.length;
    for (let index = this.length - 1; index >= 0; index--) {
      if (this.limbs[index] !== other.limbs[index]) return this.limbs[index] - other.limbs[index];
    }
    return 0;
  }

  /** this += other·factor, for |factor| < 2^31. Needs a result that is not negative. */
  addMultiple(other: Natural, factor: i32): void {
    const limbs = this.limbs;
    const count = other.length;
    if (count > this.length) limbs.from(this.length).clear(count - this.length);
    const length = max(this.length, count);
    let carry: i64 = 0;
    let index = 0;
    for (; index < count; index++) {
      carry += i64(limbs[index]) + i64(other.limbs[index]) * factor;
      limbs[index] = u32(carry) & LIMB_MASK;
      carry >>= LIMB_BITS;
    }
    for (; index < length && carry !== 0; index++) {
      carry += limbs[index];
      limbs[index] = u32(carry) & LIMB_MASK;
      carry >>= LIMB_BITS;
    }
    this.length = length;
    this.append(carry);
    this.trim(this.length);
  }

  /** this = other·factor, for factor ≥ 1. The two may be one number. */
  setMultiple(other: Natural, factor: u32): void {
    const length = other.length;
    let carry: u64 = 0;
    for (let index = 0; index < length; index++) {
      carry += u64(other.limbs[index]) * factor;
      this.limbs[index] = u32(carry) & LIMB_MASK;
      carry >>= LIMB_BITS;
    }
    this.length = length;
    this.append(carry);
  }

  /** this = ⌊other/divisor⌋, for divisor ≥ 1, and returns the remainder. The two may be one number. */
  setQuotient(other: Natural, divisor: u32): u32 {
    let rest: u64 = 0;
    for (let index = other.length - 1; index >= 0; index--) {
      rest = (rest << LIMB_BITS) | other.limbs[index];
      const digit = rest / divisor;
      this.limbs[index] = u32(digit);
      rest -= digit * divisor;
    }
    this.trim(other.length);
    return u32(rest);
  }

  private append(carry: u64): void {
    for (let rest = carry; rest !== 0; rest >>= LIMB_BITS) this.limbs[this.length++] = u32(rest) & LIMB_MASK;
  }
}

/** A temporary zero, with room for so many limbs. */
export function newNatural(limbs: i32): Natural {
  const natural = changetype<Natural>(allocate(offsetof<Natural>() + u64(limbs + SPARE_LIMBS) * sizeof<u32>()));
  natural.length = 0;
  return natural;
}

export function limbsFor(bits: f64): i32 {
  return i32(bits / LIMB_BITS) + 1;
}
