// xoshiro256++ seeded through splitmix64, by Blackman and Vigna.

import { create } from "../memory/heap";
import { LIMB_MASK, Natural } from "./natural";

const GOLDEN_GAMMA: u64 = 0x9e3779b97f4a7c15;
export const FRACTION_BITS = 53;
/** 2^−53. */
export const ULP: f64 = f64.EPSILON / 2;

function splitmix(seed: u64, index: i32): u64 {
  let z = seed + GOLDEN_GAMMA * u64(index);
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

@unmanaged
export class Random {
  a: u64 = 0;
  b: u64 = 0;
  c: u64 = 0;
  d: u64 = 0;

  @inline
  next(): u64 {
    const a = this.a;
    const b = this.b;
    const c = this.c ^ a;
    const d = this.d ^ b;
    const result = rotl<u64>(a + this.d, 23) + a;
    this.a = a ^ d;
    this.b = b ^ c;
    this.c = c ^ (b << 17);
    this.d = rotl<u64>(d, 45);
    return result;
  }

  /** Exactly uniform below bound ≥ 1 (Lemire's method). */
  @inline
  below(bound: u32): u32 {
    let scaled = (this.next() >> 32) * bound;
    while (u32(scaled) < bound && u32(scaled) < (0 - bound) % bound) scaled = (this.next() >> 32) * bound;
    return u32(scaled >> 32);
  }

  /** Makes `target` exactly uniform below bound ≥ 1. */
  naturalBelow(target: Natural, bound: Natural): void {
    const top = bound.length - 1;
    do {
      for (let index = 0; index < top; index++) target.limbs[index] = u32(this.next()) & LIMB_MASK;
      target.limbs[top] = this.below(bound.limbs[top] + 1);
      target.trim(top + 1);
    } while (target.compare(bound) >= 0);
  }
}

/** The top 53 bits as a number in [0, 1). */
export function fractionOf(bits: u64): f64 {
  return f64(i64(bits >> (64 - FRACTION_BITS))) * ULP;
}

/** One seed gives several independent streams. */
export function newRandom(seed: u64, stream: i32): Random {
  const random = create<Random>();
  random.a = splitmix(seed, 4 * stream + 1);
  random.b = splitmix(seed, 4 * stream + 2);
  random.c = splitmix(seed, 4 * stream + 3);
  random.d = splitmix(seed, 4 * stream + 4);
  return random;
}
