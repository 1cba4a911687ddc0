// A hash set of 64-bit words that forgets its newest members first, as a depth-first search needs.

import { create } from "../memory/heap";
import { newView, newZeros, View } from "../memory/view";
import { SCRAMBLE } from "../shortest/memo";

/** Far more buckets than members, so that a miss is nearly always one load. */
export const BUCKETS = 1 << 15;
/** More than the longest programs need. */
const CAPACITY = 1 << 13;

export function bucketOf(word: u64): i32 {
  return i32((word * SCRAMBLE) >> 49);
}

@unmanaged
export class WordSet {
  /** Members are numbered from 1. Each bucket holds its newest, which links to the one before. */
  newest!: View<u16>;
  links!: View<u16>;
  words!: View<u64>;
  size: i32 = 0;

  @inline
  has(word: u64): bool {
    let member: i32 = this.newest[bucketOf(word)];
    while (member !== 0 && this.words[member] !== word) member = this.links[member];
    return member !== 0;
  }

  @inline
  add(word: u64): void {
    const bucket = bucketOf(word);
    const member = ++this.size;
    this.words[member] = word;
    this.links[member] = this.newest[bucket];
    this.newest[bucket] = u16(member);
  }

  truncate(size: i32): void {
    for (let member = this.size; member > size; member--)
      this.newest[bucketOf(this.words[member])] = this.links[member];
    this.size = size;
  }
}

export function newWordSet(): WordSet {
  const set = create<WordSet>();
  set.newest = newZeros<u16>(BUCKETS);
  set.links = newView<u16>(CAPACITY);
  set.words = newView<u64>(CAPACITY);
  return set;
}
