// A store for formulas of any value: a hash table that gives each distinct subformula one number.

import { Token } from "../family/family";
import { create, release } from "../memory/heap";
import { List, newView, newZeros, View } from "../memory/view";
import { LEAF } from "./moves";

/** A term is one word: its gate's code, then its operands in so many bits each. */
const TERM_BITS = 28;
const TERM_MASK = (1 << TERM_BITS) - 1;

@unmanaged
export class InternedTerms {
  words!: View<u64>;
  /** Open addressing; 0 is free. */
  slots!: View<i32>;
  slotCount: u32 = 0;
  /** The number of the next new term. */
  end: i32 = 0;
  capacity: i32 = 0;
  /** Once set, `make` has failed, and what it gave means nothing. */
  isFull: bool = false;
  workLeft: i64 = 0;

  @inline
  gate(term: i32): i32 {
    return i32(this.words[term] >> (2 * TERM_BITS));
  }

  @inline
  left(term: i32): i32 {
    return i32(this.words[term] >> TERM_BITS) & TERM_MASK;
  }

  @inline
  right(term: i32): i32 {
    return i32(this.words[term]) & TERM_MASK;
  }

  make(gate: i32, left: i32, right: i32): i32 {
    const word = (((u64(gate) << TERM_BITS) | left) << TERM_BITS) | right;
    const slot = this.slotOf(word);
    this.workLeft--;
    if (this.slots[slot] !== 0) return this.slots[slot];
    if (this.end === this.capacity) {
      this.isFull = true;
      return LEAF;
    }
    this.words[this.end] = word;
    this.slots[slot] = this.end;
    return this.end++;
  }

  visit(): void {
    this.workLeft--;
  }

  isSpent(): bool {
    return this.isFull || this.workLeft < 0;
  }

  /** Takes one postfix token onto a stack of operands. */
  read(token: i32, operands: List<i32>): void {
    if (token === Token.One) {
      operands.push(LEAF);
      return;
    }
    const top = operands.items.from(--operands.length - 1);
    top[0] = this.make(token, top[0], top[1]);
  }

  /** Forgets the terms from `end` on. Newest first, so no probe of an older term passes a freed slot. */
  truncate(end: i32): void {
    while (this.end > end) this.slots[this.slotOf(this.words[--this.end])] = 0;
  }

  release(): void {
    release(this.words.address);
    release(this.slots.address);
  }

  @inline
  private slotOf(word: u64): i32 {
    const mixed = word * 0x9e3779b97f4a7c15;
    const hash = ((mixed ^ (mixed >> 32)) * 0xbf58476d1ce4e5b9) >> 32;
    let slot = u32((hash * this.slotCount) >> 32);
    while (this.slots[slot] !== 0 && this.words[this.slots[slot]] !== word) {
      if (++slot === this.slotCount) slot = 0;
    }
    return slot;
  }
}

/** Terms are numbered below `capacity`, which must be from 2 to 2^28. */
export function newInternedTerms(capacity: i32, work: i64): InternedTerms {
  const terms = create<InternedTerms>();
  terms.words = newView<u64>(capacity);
  terms.slotCount = capacity + capacity / 2;
  terms.slots = newZeros<i32>(terms.slotCount);
  terms.capacity = capacity;
  terms.workLeft = work;
  terms.words[LEAF] = u64(Token.One) << (2 * TERM_BITS);
  terms.end = LEAF + 1;
  return terms;
}
