import { within } from "../base/limits.ts";
import { recordsTo } from "../shortest/records.ts";
import type { Description } from "./declaration/description.ts";
import { onesField } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { rowsOfValue } from "./declaration/rows.ts";
import { list, named, object } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { gates } from "./parameters/common.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";
import type { RecordsResult } from "./types.generated.ts";

export const records = declare({
  paths: ["/v1/records"],
  help: "For each number of ones: the least n that needs so many, and how many n do.",
  example: "/v1/records?gates=add,mul&to=1000",
  parameters: { to: optional(wholeNumber("The last n.", 1n), 10_000n), gates },
  run({ to, gates }, context): RecordsResult {
    if (gates === 0) {
      const length = within(context.limits, "items", to, "With add alone every n is a record, and to");
      return {
        to,
        records: Array.from({ length }, (_, index) => ({ ones: index + 1, first: BigInt(index + 1), count: 1n })),
      };
    }
    return { to, records: recordsTo(context, gates, to) };
  },
  rows: ({ records }) => rowsOfValue(records),
});

export function describe(): Description {
  const record = named(
    "OnesRecord",
    object({
      ones: onesField(),
      first: digits("The least n that needs so many ones."),
      count: digits("How many n do."),
    }),
  );
  return {
    subject: "Shortest formulas",
    answers: [{ json: named("RecordsResult", object({ to: digits("The last n."), records: list(record) })) }],
  };
}
