import type { Family } from "../base/family.ts";
import { within } from "../base/limits.ts";
import type { Workspace } from "../module/core.ts";
import type { Selection } from "./selection.ts";
import { tallyFor } from "./tables.ts";

/** The monotone formulas of a value, in rank order. */
export function everyFormula(
  value: bigint,
  family: Family,
  { core, limits }: Workspace,
): Pick<Selection, "width" | "count" | "list"> {
  const { wasm } = core;
  const n = within(limits, "formulas", value, "n");
  const tally = () => tallyFor(core, family, n, limits.formulas);
  return {
    width: n,
    count: (root) => core.natural(wasm.tallyCount(tally(), n, root)),
    list(root, offset) {
      const listing = core.finish(wasm.stepPage, wasm.startPage(tally(), n, root, core.putNatural(offset)));
      return () => core.formula(wasm.nextFormula(listing));
    },
  };
}
