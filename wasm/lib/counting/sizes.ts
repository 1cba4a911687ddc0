import type { Family } from "../base/family.ts";
import { allows, limitError } from "../base/limits.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Workspace } from "../module/core.ts";
import type { FormulaSource, Selection } from "./selection.ts";

/** A reader of the counts by ones up to n, which must be within the limit. The table behind it is kept. */
export function sizeTallyFor({ core, limits }: Workspace, family: Family, n: number): Pointer {
  const { wasm } = core;
  // The work doubles just past a power of two, so a table never grows across one unasked.
  const most = Math.min(limits.sizes, 2 ** Math.ceil(Math.log2(n)));
  const table = core.table(`sizes ${family}`, n, most, (reach) =>
    wasm.sizeTableResult(core.finish(wasm.stepSizeTable, wasm.startSizeTable(family, reach))),
  );
  return wasm.newSizeTally(table);
}

/** The monotone formulas of n, from a tally that reaches it. */
export function monotoneSelection({ core, limits }: Workspace, tally: Pointer, n: number, maxSize: bigint): Selection {
  const { wasm } = core;
  const most = Math.min(n, Number((maxSize + 1n) / 2n));
  const source = (root: number, offset: bigint, next: (bounded: Pointer) => Pointer): FormulaSource => {
    const bounded = wasm.newBounded(tally, n, root, most, core.putNatural(offset));
    return () => {
      if (allows(limits, "sizesWork", wasm.boundedWork(bounded))) return core.formula(next(bounded));
      throw limitError(limits, "sizesWork", "So many formulas take too long to find");
    };
  };
  return {
    maxSize,
    width: most,
    count: (root) => core.natural(wasm.countByOnes(tally, n, root, 1, most)),
    list: (root, offset) => source(root, offset, wasm.listBounded),
    draw(root, seed) {
      const random = wasm.newRandom(seed, 0);
      return source(root, 0n, (bounded) => wasm.drawBounded(bounded, random));
    },
  };
}

/** From each size that occurs, in rising order, to the number of formulas of exactly that size. */
export function countsBySize(workspace: Workspace, family: Family, n: number, root: number): Record<number, bigint> {
  const { core } = workspace;
  const tally = sizeTallyFor(workspace, family, n);
  const sizes: Record<number, bigint> = {};
  for (let ones = 1; ones <= n; ones++) {
    const count = core.natural(core.wasm.countByOnes(tally, n, root, ones, ones));
    if (count > 0n) sizes[2 * ones - 1] = count;
  }
  return sizes;
}
