import { type Family, familyOf, type GateName } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { countRange, hasCountTable, tallyFor } from "../counting/tables.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";
import { MULTIPLY, POWER, rootToken } from "../syntax/tokens.ts";
import { type Context, declare, type Input } from "./declaration/operation.ts";
import { bounds, selectionOf } from "./parameters/bounds.ts";
import { family, n } from "./parameters/common.ts";

export interface CountResult {
  n: bigint;
  count: bigint;
  byRoot: Record<GateName, bigint>;
}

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

const parameters = { n, ...family, ...bounds };

/** The counts with any root, with * and with ^. */
function countsOf(input: Input<typeof parameters>, context: Context): bigint[] {
  const { core, limits } = context;
  const roots = [0, MULTIPLY, POWER];
  // No monotone formula of n is larger than 2n − 1, and plain counts reach further.
  const leavesAll = !input.signed && input.maxSize !== undefined && input.maxSize >= 2n * input.n - 1n;
  const selection = leavesAll ? undefined : selectionOf(input, context);
  if (selection) return roots.map(selection.count);
  const counter = counterFor(core, familyOf(input), within(limits, "count", input.n, "n"));
  return roots.map((root) => core.natural(counter(root)));
}

export const count = declare({
  paths: ["/v1/count/:n"],
  help: "How many formulas n has, in all and by top gate.",
  example: "/v1/count/40",
  parameters,
  run(input, context): CountResult {
    const [all, mul, pow] = countsOf(input, context);
    // The formula 1 has no root.
    const byRoot = { add: all - mul - pow - (input.n === 1n ? 1n : 0n), mul, pow };
    return { n: input.n, count: input.root ? byRoot[input.root] : all, byRoot };
  },
});

export const countTable = declare({
  help: "The counts of 0 to n.",
  parameters: { n, ...family },
  run(input, { core, limits }): bigint[] {
    const n = within(limits, "countTable", input.n, "n");
    return countRange(core, familyOf(input), rootToken(input.root), 0, n, limits.countTable);
  },
});
