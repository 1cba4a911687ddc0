import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { growthConstants } from "../counting/constants/growth.ts";
import { errorBoundOf } from "../counting/constants/settle.ts";
import type { Description } from "./declaration/description.ts";
import { errorBoundCaveats, errorBoundField } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { rowsOfValue } from "./declaration/rows.ts";
import { integer, named, object, ref } from "./declaration/schema.ts";
import { family } from "./parameters/common.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";
import type { ConstantsResult } from "./types.generated.ts";

export const constants = declare({
  paths: ["/v1/constants"],
  help: "The constants in count(n) ~ c·ρⁿ/n^1.5, correctly rounded.",
  example: "/v1/constants?gates=add,mul",
  parameters: {
    digits: optional(wholeNumber("How many significant digits to give.", 1n), 30n),
    gates: family.gates,
    lopsided: family.lopsided,
  },
  run(input, context): ConstantsResult {
    const digits = input.lopsided
      ? Number(input.digits)
      : within(context.limits, "constantDigits", input.digits, "digits");
    const chosen = familyOf(input);
    return { ...growthConstants(context, chosen, digits), digits, errorBound: errorBoundOf(chosen) };
  },
  rows: ({ rho, c }) => rowsOfValue({ rho, c }),
  caveats: errorBoundCaveats,
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [
      {
        json: named(
          "ConstantsResult",
          object({
            rho: ref("Decimal", "The growth rate ρ."),
            c: ref("Decimal", "The factor c."),
            digits: integer("The significant digits of each."),
            errorBound: errorBoundField(),
          }),
        ),
      },
    ],
  };
}
