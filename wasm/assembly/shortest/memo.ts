// Lower bounds that the search has proven. It has a fixed size and forgets the older of two that collide,
// which costs time and never truth: a number's hash is one-to-one, and all of it is checked.

import { create } from "../memory/heap";
import { newZeros, View } from "../memory/view";

/** Odd, so multiplying by it permutes the 64-bit numbers. */
export const SCRAMBLE: u64 = 0x9e3779b97f4a7c15;

@unmanaged
export class Memo {
  /** Pairs of entries. The top bits of a hash choose the pair; an entry is its low 56 bits over the bound. */
  entries!: View<u64>;
  shift: u64 = 0;

  /** 0 if nothing is known. */
  @inline
  boundOf(value: u64): i32 {
    const hash = value * SCRAMBLE;
    const pair = this.entries.from(2 * i32(hash >> this.shift));
    const newer = pair[0] ^ (hash << 8);
    const older = pair[1] ^ (hash << 8);
    return newer < 256 ? i32(newer) : older < 256 ? i32(older) : 0;
  }

  /** Needs a bound below 256. */
  @inline
  record(value: u64, bound: i32): void {
    const hash = value * SCRAMBLE;
    const pair = this.entries.from(2 * i32(hash >> this.shift));
    if ((pair[0] ^ (hash << 8)) >= 256) pair[1] = pair[0];
    pair[0] = (hash << 8) | u64(bound);
  }
}

/** With 2^bits pairs. Needs bits ≥ 8. */
export function newMemo(bits: i32): Memo {
  const memo = create<Memo>();
  memo.entries = newZeros<u64>(2 << bits);
  memo.shift = 64 - bits;
  return memo;
}
