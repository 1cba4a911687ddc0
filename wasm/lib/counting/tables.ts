import type { Family } from "../base/family.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";

function keyOf(family: Family): string {
  return `counts ${family}`;
}

export function hasCountTable(core: Core, family: Family, n: number): boolean {
  return core.reachOf(keyOf(family)) >= n;
}

/** A reader of exact counts up to n. The table behind it is kept, and never reaches past `most`. */
export function tallyFor(core: Core, family: Family, n: number, most: number): Pointer {
  const { wasm } = core;
  const table = core.table(keyOf(family), n, most, (reach) =>
    wasm.countTableResult(core.finish(wasm.stepCountTable, wasm.startCountTable(family, reach))),
  );
  return wasm.newTally(table);
}

/** The counts from `from` to `to`; that of 0 is 0. */
export function countRange(core: Core, family: Family, root: number, from: number, to: number, most: number): bigint[] {
  const tally = tallyFor(core, family, Math.max(to, 1), most);
  return core.collect(to - from + 1, (index) =>
    from + index === 0 ? 0n : core.natural(core.wasm.tallyCount(tally, from + index, root)),
  );
}
