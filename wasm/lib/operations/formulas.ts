import { type Family, familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import type { Selection } from "../counting/selection.ts";
import { tallyFor } from "../counting/tables.ts";
import { rootToken } from "../syntax/tokens.ts";
import { checkOutput, type WrittenFormula, writeFormula } from "../syntax/write/write.ts";
import { type Context, declare } from "./declaration/operation.ts";
import { bounds, selectionOf } from "./parameters/bounds.ts";
import { family, n, spelling } from "./parameters/common.ts";
import { page, pageOf } from "./parameters/page.ts";

export interface FormulasResult<Formula = WrittenFormula> {
  n: bigint;
  count: bigint;
  offset: bigint;
  formulas: Formula[];
  /** The offset of the next page, or null after the last one. */
  next: bigint | null;
}

function everyFormula(
  value: bigint,
  family: Family,
  { core, limits }: Context,
): Pick<Selection, "width" | "count" | "list"> {
  const { wasm } = core;
  const n = within(limits, "formulas", value, "n");
  const tally = () => tallyFor(core, family, n, limits.formulas);
  return {
    width: n,
    count: (root) => core.natural(wasm.tallyCount(tally(), n, root)),
    list(root, offset) {
      const listing = core.finish(wasm.stepPage, wasm.startPage(tally(), n, root, core.putNatural(offset)));
      return () => core.formula(wasm.nextFormula(listing));
    },
  };
}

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
});
