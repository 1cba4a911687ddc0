import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { everyFormula } from "../counting/formulas.ts";
import { rootToken } from "../syntax/tokens.ts";
import { checkOutput, writeFormula } from "../syntax/write/write.ts";
import type { Description } from "./declaration/description.ts";
import { nextField, nField, offsetField } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { rowsOfValue } from "./declaration/rows.ts";
import { list, named, object, ref } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { bounds, selectionOf } from "./parameters/bounds.ts";
import { family, n, spelling } from "./parameters/common.ts";
import { page, pageOf } from "./parameters/page.ts";
import type { FormulasResult } from "./types.generated.ts";

export const formulas = declare({
  paths: ["/v1/formulas/:n"],
  help: "A page of the formulas of n, in rank order.",
  example: "/v1/formulas/4",
  parameters: {
    n,
    ...family,
    ...bounds,
    ...page,
    ...spelling,
  },
  run(input, context): FormulasResult {
    const { core, limits, buildTree } = context;
    const { offset } = input;
    const limit = within(limits, "items", input.limit, "limit");
    const selection = selectionOf(input, context) ?? everyFormula(input.n, familyOf(input), context);
    checkOutput(limit, selection.width, input, limits);
    const root = rootToken(input.root);
    const count = selection.count(root);
    const { length, next } = pageOf(input, count, limits);
    if (length === 0) return { n: input.n, count, offset, formulas: [], next };
    const take = selection.list(root, offset);
    const formulas = core.collect(length, () => writeFormula(take(), input, buildTree));
    return { n: input.n, count, offset, formulas, next };
  },
  rows: ({ formulas }) => rowsOfValue(formulas),
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [
      {
        json: named(
          "FormulasResult",
          object({
            n: nField(),
            count: digits("How many there are on all pages."),
            offset: offsetField(),
            formulas: list(ref("Formula")),
            next: nextField(),
          }),
        ),
      },
    ],
  };
}
