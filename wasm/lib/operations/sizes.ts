import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { sizeTallyFor } from "../counting/sizes.ts";
import { rootToken } from "../syntax/tokens.ts";
import { declare } from "./declaration/operation.ts";
import { family, n } from "./parameters/common.ts";

export interface SizesResult {
  n: bigint;
  count: bigint;
  /** From each size that occurs, in rising order, to the number of formulas of exactly that size. */
  sizes: Record<number, bigint>;
}

export const sizes = declare({
  paths: ["/v1/sizes/:n"],
  help: "How many formulas of n there are of each size.",
  example: "/v1/sizes/9",
  parameters: { n, ...family },
  run(input, context): SizesResult {
    const { core, limits } = context;
    const n = within(limits, "sizes", input.n, "n");
    const tally = sizeTallyFor(context, familyOf(input), n);
    const result: SizesResult = { n: input.n, count: 0n, sizes: {} };
    for (let ones = 1; ones <= n; ones++) {
      const count = core.natural(core.wasm.countByOnes(tally, n, rootToken(input.root), ones, ones));
      if (count > 0n) result.sizes[2 * ones - 1] = count;
      result.count += count;
    }
    return result;
  },
});
