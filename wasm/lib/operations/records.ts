import { within } from "../base/limits.ts";
import { askedTable } from "../shortest/tables.ts";
import { declare } from "./declaration/operation.ts";
import { gates } from "./parameters/common.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";

export interface OnesRecord {
  ones: number;
  /** The least n that takes so many ones. */
  first: bigint;
  /** How many n up to `to` do. */
  count: bigint;
}

export interface RecordsResult {
  to: bigint;
  records: OnesRecord[];
}

const ENTRIES_PER_STEP = 2 ** 20;
const COSTS = 256;

export const records = declare({
  paths: ["/v1/records"],
  help: "For each number of ones: the least n that needs so many, and how many n do.",
  example: "/v1/records?gates=add,mul&to=1000",
  parameters: { to: optional(wholeNumber("The last n.", 1n), 10_000n), gates },
  run({ to, gates }, context): RecordsResult {
    const { core, limits } = context;
    const { wasm } = core;
    if (gates === 0) {
      const length = within(limits, "items", to, "With add alone every n is a record, and to");
      return {
        to,
        records: Array.from({ length }, (_, index) => ({ ones: index + 1, first: BigInt(index + 1), count: 1n })),
      };
    }
    const table = askedTable(context, gates, to, "to");
    const tally = wasm.newRecords();
    for (let from = 1; from <= to; from += ENTRIES_PER_STEP) {
      wasm.tallyOnes(table, tally, from, Math.min(Number(to), from + ENTRIES_PER_STEP - 1));
      core.report(from / Number(to));
    }
    const pairs = new Int32Array(wasm.memory.buffer, tally, 2 * COSTS);
    const all = Array.from({ length: COSTS }, (_, ones) => ({
      ones,
      first: BigInt(pairs[2 * ones]),
      count: BigInt(pairs[2 * ones + 1]),
    }));
    return { to, records: all.filter(({ count }) => count > 0n) };
  },
});
