import type { Family } from "../base/family.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core, Workspace } from "../module/core.ts";
import type { FormulaSource } from "./selection.ts";

function weightsFor(core: Core, family: Family, n: number, most: number): Pointer {
  const { wasm } = core;
  return core.table(`weights ${family}`, n, most, (reach) =>
    wasm.weightsResult(core.finish(wasm.stepWeights, wasm.startWeights(family, reach))),
  );
}

/** Needs a root, or 0 for any, with which n has a formula. */
export function uniformFormulas(
  { core, limits }: Workspace,
  family: Family,
  n: number,
  root: number,
  seed: bigint,
): FormulaSource {
  const { wasm } = core;
  const sampler = wasm.startSamples(weightsFor(core, family, n, limits.sample), n, root, seed, 0);
  return () => core.formula(wasm.nextSample(sampler));
}

/** Whether draws for n are exactly uniform. If not, they rest on floating point. */
export function isExactSample(core: Core, n: number): boolean {
  return Boolean(core.wasm.isExactSample(n));
}
