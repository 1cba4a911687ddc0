import { tallyFor } from "../counting/tables.ts";
import { type Family, familyOf } from "../family.ts";
import { rootToken } from "../formula/tokens.ts";
import { checkOutput, type WrittenFormula, writeFormula } from "../formula/write.ts";
import { family, n, spelling } from "../input/common.ts";
import { within } from "../limits.ts";
import { type Context, declare } from "../operation.ts";
import { bounds, selectionOf } from "../sizes/bounds.ts";
import type { Selection } from "../sizes/selection.ts";
import { page, pageOf } from "./page.ts";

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
