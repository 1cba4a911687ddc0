import { InvalidInputError } from "../../base/errors.ts";
import { familyOf } from "../../base/family.ts";
import { ratios } from "../../counting/constants/ratio.ts";
import type { Sequence } from "./kind.ts";

export const ratio: Sequence = {
  reach: "countTable",
  terms(window, context) {
    if (window.root) throw new InvalidInputError("The estimate is for formulas with any root. Leave out root.");
    return ratios(context, familyOf(window), Number(window.from), Number(window.to));
  },
};
