// Lower bounds that a search has proven. It has a fixed size and forgets one of two that collide, which costs time
// and never truth: given a number's high word its hash is one-to-one, and all of both is checked.

import { high, low, Wide } from "../arithmetic/wide";
import { create } from "../memory/heap";
import { newZeros, View } from "../memory/view";

/** Odd, so multiplying by it permutes the 64-bit numbers. */
export const SCRAMBLE: u64 = 0x9e3779b97f4a7c15;
/** An entry is the low bits of a hash, over 4 bits of rank and 8 of bound. */
export const FEWEST_MEMO_BITS = 12;
const HIGHEST_RANK = 15;

export function hashOf(value: Wide): u64 {
  return (low(value) + high(value) * SCRAMBLE) * SCRAMBLE;
}

@unmanaged
export class Memo {
  /** Pairs of entries; the top bits of a hash choose the pair. The first keeps the highest rank, the second the latest. */
  entries!: View<u64>;
  /** The high word of each entry's number, unless all are 0. */
  highs: View<u64> | null = null;
  shift: u64 = 0;

  /** 0 if nothing is known. */
  @inline
  boundOf(value: Wide): i32 {
    const hash = hashOf(value);
    const pair = 2 * i32(hash >> this.shift);
    const at = this.holds(pair, value, hash) ? pair : this.holds(pair + 1, value, hash) ? pair + 1 : -1;
    return at < 0 ? 0 : i32(this.entries[at] & 255);
  }

  /** A bound past 255 is kept as that. The rank says how much work went into it. */
  record(value: Wide, bound: i32, rank: i32): void {
    if (this.boundOf(value) >= bound) return;
    const hash = hashOf(value);
    const entries = this.entries;
    const highs = this.highs;
    const kept = min(rank, HIGHEST_RANK);
    let at = 2 * i32(hash >> this.shift);
    if (!this.holds(at, value, hash)) {
      if (kept < i32((entries[at] >> 8) & HIGHEST_RANK)) at++;
      else {
        entries[at + 1] = entries[at];
        if (highs !== null) highs[at + 1] = highs[at];
      }
    }
    entries[at] = (hash << FEWEST_MEMO_BITS) | u64((kept << 8) | min(bound, 255));
    if (highs !== null) highs[at] = high(value);
  }

  @inline
  private holds(at: i32, value: Wide, hash: u64): bool {
    const highs = this.highs;
    const isMatch = (this.entries[at] ^ (hash << FEWEST_MEMO_BITS)) >> FEWEST_MEMO_BITS === 0;
    return isMatch && (highs === null || highs[at] === high(value));
  }
}

/** With 2^bits pairs. Needs `isWide` for any number past a word. */
export function newMemo(bits: i32, isWide: bool): Memo {
  const memo = create<Memo>();
  const used = max(bits, FEWEST_MEMO_BITS);
  memo.entries = newZeros<u64>(2 << used);
  if (isWide) memo.highs = newZeros<u64>(2 << used);
  memo.shift = 64 - used;
  return memo;
}
