// What the calls share. Each checks its arguments, starts on an empty heap, and returns the length of its
// answer or a refusal.

import { FAMILIES, Family } from "../family/family";
import { releaseAll } from "../memory/heap";
import { View } from "../memory/view";

export enum Refusal {
  InvalidInput = -1,
  LimitExceeded = -2,
  OutOfMemory = -3,
}

export const MIB: i64 = 1 << 20;
const PAGE_BITS = 16;

let answerAt: usize = 0;

/** Rises when a function is added. */
export function version(): i32 {
  return 1;
}

/** Where the last answer starts. */
export function answer(): usize {
  return answerAt;
}

export function isFamily(family: Family): bool {
  return u32(family) < u32(FAMILIES);
}

/** Empties the heap, and grows the memory to all that the call can need, since a failed allocation would trap. */
export function begin(mostBytes: i64): bool {
  releaseAll();
  const missingPages = i32((mostBytes + (1 << PAGE_BITS) - 1) >> PAGE_BITS) - memory.size();
  return missingPages <= 0 || memory.grow(missingPages) >= 0;
}

export function give(text: View<u8>, length: i32): i32 {
  answerAt = text.address;
  return length;
}
