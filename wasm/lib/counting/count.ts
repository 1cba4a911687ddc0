import type { Family } from "../base/family.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";
import { hasCountTable, tallyFor } from "./tables.ts";

/** Up to here the whole table takes about a millisecond, and then makes every count a look-up. */
const LARGEST_SMALL_COUNT = 512;

/** Gives the count with any root, or with a root * or ^. */
function counterFor(core: Core, family: Family, n: number): (root: number) => Pointer {
  const { wasm } = core;
  if (n <= LARGEST_SMALL_COUNT || hasCountTable(core, family, n)) {
    const tally = tallyFor(core, family, n, LARGEST_SMALL_COUNT);
    return (root) => wasm.tallyCount(tally, n, root);
  }
  const job = core.finish(wasm.stepCount, wasm.startCount(family, n));
  return (root) => wasm.countResult(job, root);
}

/** The counts of n with each of these roots: 0 for any, * or ^. */
export function countsByRoot(core: Core, family: Family, n: number, roots: number[]): bigint[] {
  const counter = counterFor(core, family, n);
  return roots.map((root) => core.natural(counter(root)));
}
