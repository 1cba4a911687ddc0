import { familyOf } from "../base/family.ts";
import { LIMIT_TABLE } from "../base/limit-table.ts";
import { within, withinDigits } from "../base/limits.ts";
import { estimateOf } from "../counting/constants/estimate.ts";
import { errorBoundOf } from "../counting/constants/settle.ts";
import type { Description } from "./declaration/description.ts";
import { errorBoundCaveats, errorBoundField, nField } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { named, object, ref } from "./declaration/schema.ts";
import { family, n } from "./parameters/common.ts";
import type { EstimateResult } from "./types.generated.ts";

/** Up to here an estimate takes no time, so a tight limit on digits leaves it alone. */
const LARGEST_SHORT = 10n ** 18n;

export const estimate = declare({
  paths: ["/v1/estimate/:n"],
  help: "About how many formulas n has: c·ρⁿ/n^1.5.",
  example: "/v1/estimate/1e18",
  parameters: { n, gates: family.gates, lopsided: family.lopsided },
  run(input, context): EstimateResult {
    const { n } = input;
    const { limits } = context;
    if (limits.estimate < LIMIT_TABLE.estimate.widest) within(limits, "estimate", n, "n");
    if (n > LARGEST_SHORT) withinDigits(limits, "shortestDigits", n, "n is too long");
    return { n, ...estimateOf(context, familyOf(input), n), errorBound: errorBoundOf(familyOf(input)) };
  },
  rows: ({ estimate }) => [[estimate]],
  caveats: errorBoundCaveats,
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [
      {
        json: named(
          "EstimateResult",
          object({
            n: nField(),
            log10: ref("Decimal", "The estimate's logarithm, to six places."),
            estimate: ref("Decimal", "The estimate to six digits, such as 1.23456e+21."),
            errorBound: errorBoundField(),
          }),
        ),
      },
    ],
  };
}
