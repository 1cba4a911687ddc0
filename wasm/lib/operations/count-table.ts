import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { countRange } from "../counting/tables.ts";
import { rootToken } from "../syntax/tokens.ts";
import type { Description } from "./declaration/description.ts";
import { declare } from "./declaration/operation.ts";
import { list } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { family, n } from "./parameters/common.ts";

export const countTable = declare({
  help: "The counts of 0 to n.",
  asSequence: "count",
  parameters: { n, ...family },
  run(input, { core, limits }): bigint[] {
    const n = within(limits, "countTable", input.n, "n");
    return countRange(core, familyOf(input), rootToken(input.root), 0, n, limits.countTable);
  },
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [{ json: list(digits()) }],
  };
}
