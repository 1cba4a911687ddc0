// A modulus applied to every number of a block, which has a bit for each. A run of d numbers shares its quotient,
// and so the cost of a remainder that it takes to survive. One mask for each such cost settles 128 numbers at a time.

import { create } from "../../memory/heap";
import { List, newView, View } from "../../memory/view";
import { Modulus } from "./modulus";
import { Window } from "./window";

/** Bytes that are handled at once. Each mask has as many of set bits on both sides, and a block as many to spare. */
export const STRIDE = 64;
/** The numbers that `listSetBits` looks at together. A block has room for a multiple of them. */
export const GROUP = 4096;

@unmanaged
export class Masks {
  window!: Window;
  divisor: i32 = 0;
  /** 1 if the costs lead down from the next quotient. */
  ahead: i32 = 0;
  /** Mask i has the remainders that cost more than `least + i`. The last, for `most`, is empty. */
  least: i32 = 0;
  most: i32 = 0;
  rows!: View<u8>;

  @inline
  rowAbove(cost: i32): View<u8> {
    return this.rows.from((cost - this.least) * ((this.divisor >> 3) + STRIDE));
  }

  /** Clears the bits of numbers whose bound is below `ones`. The block has `length` of them from `start`, a multiple of 8. */
  sift(bits: View<u8>, start: u64, length: i32, ones: i32): void {
    const runBytes = this.divisor >> 3;
    const bytes = (length + 7) >> 3;
    let bounds = this.window.boundsFrom(start / this.divisor + this.ahead);
    for (let run = -(i32(start % this.divisor) >> 3); run < bytes; run += runBytes, bounds = bounds.from(1)) {
      const affordable = ones - 1 - i32(bounds[0]);
      if (affordable < this.least) continue;
      const from = max(run, 0) & ~15;
      const end = bits.from(min(run + runBytes, bytes)).address;
      let mask = this.rowAbove(min(affordable, this.most)).from(from - run).address;
      for (let at = bits.from(from).address; at < end; at += STRIDE, mask += STRIDE) {
        v128.store(at, v128.and(v128.load(at), v128.load(mask)));
        v128.store(at, v128.and(v128.load(at, 16), v128.load(mask, 16)), 16);
        v128.store(at, v128.and(v128.load(at, 32), v128.load(mask, 32)), 32);
        v128.store(at, v128.and(v128.load(at, 48), v128.load(mask, 48)), 48);
      }
    }
  }
}

/** Needs a divisor that is a multiple of 8. */
export function newMasks(modulus: Modulus, ahead: i32): Masks {
  const masks = create<Masks>();
  const divisor = modulus.divisor;
  const costs = ahead === 0 ? modulus.costsUp : modulus.costsDown;
  masks.window = modulus.window;
  masks.divisor = divisor;
  masks.ahead = ahead;
  masks.least = costs[0];
  for (let r = 0; r < divisor; r++) {
    masks.least = min<i32>(masks.least, costs[r]);
    masks.most = max<i32>(masks.most, costs[r]);
  }
  const bytes = (masks.most - masks.least + 1) * ((divisor >> 3) + STRIDE) + STRIDE;
  const room = newView<u8>(bytes);
  memory.fill(room.address, 0xff, bytes);
  masks.rows = room.from(STRIDE);
  for (let cost = masks.least; cost <= masks.most; cost++) {
    const row = masks.rowAbove(cost);
    const limit = i8x16.splat(i8(cost));
    for (let r = 0; r < divisor; r += 8) row[r >> 3] = u8(i8x16.bitmask(i8x16.gt_u(costs.vector(r), limit)));
  }
  return masks;
}

/** A byte for each two of the 32 bytes, which is 0 only if both are. */
function halve(low: v128, high: v128): v128 {
  return i8x16.narrow_i16x8_s(low, high);
}

/** A bit for each of 16 words, set unless the word is 0. */
function occupied(words: View<u64>): u64 {
  const x = changetype<View<v128>>(words);
  const bytes = halve(halve(halve(x[0], x[1]), halve(x[2], x[3])), halve(halve(x[4], x[5]), halve(x[6], x[7])));
  return u64(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(0))) ^ 0xffff);
}

/** Appends `offset + i` for each set bit i below `length`. Few are set, so the words that have one are found first. */
export function listSetBits(bits: View<u8>, length: i32, offset: i32, list: List<i32>): void {
  for (let group = 0; group < length; group += GROUP) {
    const words = changetype<View<u64>>(bits.from(group >> 3));
    let left = occupied(words) | (occupied(words.from(16)) << 16);
    left |= (occupied(words.from(32)) << 32) | (occupied(words.from(48)) << 48);
    for (; left !== 0; left &= left - 1) {
      const index = i32(ctz(left));
      for (let word = words[index]; word !== 0; word &= word - 1) {
        const bit = group + 64 * index + i32(ctz(word));
        if (bit < length) list.push(offset + bit);
      }
    }
  }
}
