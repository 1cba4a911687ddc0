import type { Core } from "../core/core.ts";
import type { Pointer } from "../core/exports.ts";
import { type Family, familyOf, type GateName } from "../family.ts";
import { MULTIPLY, POWER, rootToken } from "../formula/tokens.ts";
import { family, n } from "../input/common.ts";
import { within } from "../limits.ts";
import { declare } from "../operation.ts";
import { countRange, hasCountTable, tallyFor } from "./tables.ts";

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

export const count = declare({
  paths: ["/v1/count/:n"],
  help: "How many formulas n has, in all and by top gate.",
  example: "/v1/count/40",
  parameters: { n, ...family },
  run(input, { core, limits }): CountResult {
    const n = within(limits, "count", input.n, "n");
    const counter = counterFor(core, familyOf(input), n);
    const [all, mul, pow] = [0, MULTIPLY, POWER].map((root) => core.natural(counter(root)));
    const byRoot = { add: n === 1 ? 0n : all - mul - pow, mul, pow };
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
