import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { countsBySize } from "../counting/sizes.ts";
import { rootToken } from "../syntax/tokens.ts";
import type { Description } from "./declaration/description.ts";
import { nField } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { rowsOfValue } from "./declaration/rows.ts";
import { named, object } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { family, n } from "./parameters/common.ts";
import type { SizesResult } from "./types.generated.ts";

export const sizes = declare({
  paths: ["/v1/sizes/:n"],
  help: "How many formulas of n there are of each size.",
  example: "/v1/sizes/9",
  parameters: { n, ...family },
  run(input, context): SizesResult {
    const n = within(context.limits, "sizes", input.n, "n");
    const sizes = countsBySize(context, familyOf(input), n, rootToken(input.root));
    return { n: input.n, count: Object.values(sizes).reduce((sum, count) => sum + count, 0n), sizes };
  },
  rows: ({ sizes }) => rowsOfValue(sizes),
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [
      {
        json: named(
          "SizesResult",
          object({
            n: nField(),
            count: digits("The sum over all sizes."),
            sizes: {
              type: "object",
              description: "From each size that occurs to the number of formulas of that size.",
              patternProperties: { "^[0-9]+$": digits() },
            },
          }),
        ),
      },
    ],
  };
}
