// Counts of formulas up to commuting and associating + and *.

import type { Family } from "../base/family.ts";
import type { Workspace } from "../module/core.ts";

/** Gives the count of any n from 1 to `last`, with any root (0) or with a gate. The table behind it is kept. */
export function distinctCounter(
  { core, limits }: Workspace,
  gates: Family,
  last: number,
): (n: number, root: number) => bigint {
  const { wasm } = core;
  const table = core.table(`distinct ${gates}`, last, limits.distinct, (reach) =>
    wasm.distinctTableResult(core.finish(wasm.stepDistinctTable, wasm.startDistinctTable(gates, reach))),
  );
  const tally = wasm.newTally(table);
  return (n, root) => core.natural(wasm.tallyDistinct(tally, n, root));
}
