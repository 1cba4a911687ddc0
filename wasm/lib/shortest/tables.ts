import { type Family, POW } from "../base/family.ts";
import { type LimitName, within } from "../base/limits.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";
import type { Context } from "../operations/declaration/operation.ts";

/** Numbers below this are always looked up, and the search needs the table this far. */
export const SMALL_TABLE = 2 ** 16;

function keyOf(gates: Family): string {
  return `ones ${gates}`;
}

export function tableLimit(gates: Family): LimitName {
  return gates & POW ? "onesTableWithPowers" : "onesTable";
}

export function hasOnesTable(core: Core, gates: Family, n: bigint): boolean {
  return core.reachOf(keyOf(gates)) >= n;
}

/** The kept table of fewest ones, made to reach n. This frees any shorter one. Needs * or ^ among the gates. */
export function onesTableFor(core: Core, gates: Family, n: number, most: number): Pointer {
  const { wasm } = core;
  return core.table(keyOf(gates), n, most, (reach) =>
    wasm.onesTableResult(core.finish(wasm.stepOnesTable, wasm.startOnesTable(gates, reach))),
  );
}

/** The same for an n that the user chose, called `subject`. */
export function askedTable({ core, limits }: Context, gates: Family, n: bigint, subject: string): Pointer {
  return onesTableFor(core, gates, within(limits, tableLimit(gates), n, subject), limits[tableLimit(gates)]);
}
