import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { countsByRoot } from "../counting/count.ts";
import { MULTIPLY, POWER } from "../syntax/tokens.ts";
import type { Description } from "./declaration/description.ts";
import { nField } from "./declaration/fields.ts";
import { type Context, declare, type Input } from "./declaration/operation.ts";
import { named, object } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { bounds, selectionOf } from "./parameters/bounds.ts";
import { family, n } from "./parameters/common.ts";
import type { CountResult } from "./types.generated.ts";

const parameters = { n, ...family, ...bounds };

/** The counts with any root, with * and with ^. */
function countsOf(input: Input<typeof parameters>, context: Context): bigint[] {
  const { core, limits } = context;
  const roots = [0, MULTIPLY, POWER];
  // No monotone formula of n is larger than 2n − 1, and plain counts reach further.
  const leavesAll = !input.signed && input.maxSize !== undefined && input.maxSize >= 2n * input.n - 1n;
  const selection = leavesAll ? undefined : selectionOf(input, context);
  if (selection) return roots.map(selection.count);
  return countsByRoot(core, familyOf(input), within(limits, "count", input.n, "n"), roots);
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
  rows: ({ count }) => [[count]],
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [
      {
        json: named(
          "CountResult",
          object({
            n: nField(),
            count: digits("How many formulas there are."),
            byRoot: object({
              add: digits("With + on top."),
              mul: digits("With * on top."),
              pow: digits("With ^ on top."),
            }),
          }),
        ),
      },
    ],
  };
}
