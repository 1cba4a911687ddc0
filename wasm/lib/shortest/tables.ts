import type { Core } from "../core/core.ts";
import type { Pointer } from "../core/exports.ts";
import type { Family } from "../family.ts";
import { ADD } from "../formula/tokens.ts";

/** The kept table of fewest ones, made to reach n but not far past `most`. Needs * or ^ among the gates. */
export function onesTableFor(core: Core, gates: Family, n: number, most: number): Pointer {
  const { wasm } = core;
  return core.table(`ones ${gates}`, n, most, (reach) =>
    wasm.onesTableResult(core.finish(wasm.stepOnesTable, wasm.startOnesTable(gates, reach))),
  );
}

/** The fewest ones of `from` to `to`, with 0 where no formula has this root. Valid until the next call into the module. */
export function onesRange(
  core: Core,
  gates: Family,
  root: number,
  from: number,
  to: number,
  most: number,
): ArrayLike<number> {
  const { wasm } = core;
  const length = to - from + 1;
  if (gates === 0) {
    return Int32Array.from({ length }, (_, index) =>
      root === 0 || (root === ADD && from + index > 1) ? from + index : 0,
    );
  }
  const table = onesTableFor(core, gates, to, most);
  if (root === 0) return core.bytes(wasm.onesTableEntries(table) + from, length);
  const lookup = wasm.newLookup(table);
  return core.collect(length, (index) => wasm.rootedOnes(lookup, from + index, root));
}
