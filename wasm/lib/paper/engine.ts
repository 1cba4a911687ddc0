import { heapBytes, loadModule } from "#load-module";
import { chooseLimits, within } from "../base/limits.ts";
import { engineOn } from "../engine.ts";
import type { Engine, Whole } from "../operations/types.generated.ts";
import { readWholeNumber } from "../syntax/read/number.ts";

export const limits = chooseLimits();

/** The paper's procedures are plain functions, so importing them waits for the module. */
export const engine: Engine = engineOn(await loadModule(), limits, heapBytes);

export function whole(n: Whole): bigint {
  return readWholeNumber(n, limits);
}

/** The paper gives each list whole, so one that is too long is refused and never cut short. */
export function listLength(count: bigint): number {
  return within(limits, "items", count, "The length of the list");
}
