import type { Family } from "../base/family.ts";
import type { Core } from "../module/core.ts";
import type { Postfix } from "../syntax/tokens.ts";

/** Needs a monotone formula whose value can be counted. Null if it is not of this family and root. */
export function rankOf(core: Core, family: Family, root: number, formula: Postfix): bigint | null {
  const { wasm } = core;
  const job = wasm.startRank(family, root, core.putBytes(formula), formula.length);
  return job === 0 ? null : core.natural(wasm.rankResult(core.finish(wasm.stepRank, job)));
}
