// How the host reads results without knowing any layout.

import { Formula } from "./family/builder";
import { newSplits } from "./family/splits";
import { allocate } from "./memory/heap";
import { View } from "./memory/view";

/** Temporary room for the host to write into or have written. */
export function allocateBytes(count: u32): usize {
  return allocate(count);
}

export function formulaBytes(formula: Formula): View<u8> {
  return formula.bytes;
}

export function formulaSize(formula: Formula): i32 {
  return formula.size;
}

/** Whether the family has a formula of n ≥ 1 rooted at this gate. */
export function hasRoot(family: i32, n: i32, gate: i32): bool {
  const splits = newSplits(family);
  splits.describe(n);
  return splits.first(gate) < splits.end(gate);
}
