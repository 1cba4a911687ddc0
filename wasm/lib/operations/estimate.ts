import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { estimateOf } from "../counting/constants/estimate.ts";
import { errorBoundOf } from "../counting/constants/settle.ts";
import type { Description } from "./declaration/description.ts";
import { errorBoundCaveats, errorBoundField, nField } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { named, object, ref } from "./declaration/schema.ts";
import { family, n } from "./parameters/common.ts";
import type { EstimateResult } from "./types.generated.ts";

export const estimate = declare({
  paths: ["/v1/estimate/:n"],
  help: "About how many formulas n has: c·ρⁿ/n^1.5.",
  example: "/v1/estimate/1e18",
  parameters: { n, gates: family.gates, lopsided: family.lopsided },
  run(input, context): EstimateResult {
    const { n } = input;
    within(context.limits, "estimate", n, "n");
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
