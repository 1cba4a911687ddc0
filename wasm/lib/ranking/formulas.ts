import { tallyFor } from "../counting/tables.ts";
import { familyOf } from "../family.ts";
import { rootToken } from "../formula/tokens.ts";
import { checkOutput, type WrittenFormula, writeFormula } from "../formula/write.ts";
import { family, n, spelling } from "../input/common.ts";
import { optional, wholeNumber } from "../input/parameter.ts";
import { within } from "../limits.ts";
import { declare } from "../operation.ts";

export interface FormulasResult<Formula = WrittenFormula> {
  n: bigint;
  count: bigint;
  offset: bigint;
  formulas: Formula[];
  /** The offset of the next page, or null after the last one. */
  next: bigint | null;
}

export const formulas = declare({
  paths: ["/v1/formulas/:n"],
  help: "A page of the formulas of n, in rank order.",
  example: "/v1/formulas/4",
  parameters: {
    n,
    ...family,
    offset: optional(wholeNumber("The rank of the first formula, from 0.", 0n), 0n),
    limit: optional(wholeNumber("How many formulas to give at most.", 1n), 20n),
    ...spelling,
  },
  run(input, { core, limits, buildTree }): FormulasResult {
    const { wasm } = core;
    const { offset } = input;
    const n = within(limits, "formulas", input.n, "n");
    const limit = within(limits, "items", input.limit, "limit");
    checkOutput(limit, n, input, limits);
    const root = rootToken(input.root);
    const tally = tallyFor(core, familyOf(input), n, limits.formulas);
    const count = core.natural(wasm.tallyCount(tally, n, root));
    const length = offset < count ? Math.min(limit, Number(count - offset)) : 0;
    const page = length > 0 ? core.finish(wasm.stepPage, wasm.startPage(tally, n, root, core.putNatural(offset))) : 0;
    const formulas = core.collect(length, () => writeFormula(core.formula(wasm.nextFormula(page)), input, buildTree));
    const end = offset + input.limit;
    return { n: input.n, count, offset, formulas, next: end < count ? end : null };
  },
});
