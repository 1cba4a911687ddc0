import { onesUpTo, tableLimit } from "../../shortest/tables.ts";
import type { Context, RawInput } from "../declaration/operation.ts";
import { sequence } from "../sequence.ts";

/** One term by search costs at least so many entries of the table. */
const ENTRIES_PER_SEARCH = 1000;

interface TabledRun {
  /** The fewest ones, indexed by n. Valid until the next call into the module. */
  ones: Uint8Array;
  /** Whether the terms are sizes, 2·ones − 1. */
  isSize: boolean;
}

/** For a valid input of `sequence`: the table of fewest ones, if it gives the terms from `from` on better than searches do. */
export function tabledRun(raw: RawInput, from: bigint, to: bigint, context: Context): TabledRun | undefined {
  const { limits } = context;
  const { parameters } = sequence;
  const name = parameters.name.read(raw.name, limits);
  const gates = parameters.gates.read(raw.gates ?? "add,mul,pow", limits);
  if ((name !== "ones" && name !== "size") || gates === 0 || raw.root !== undefined) return undefined;
  const reach = Math.min(Number(to), limits[tableLimit(gates)]);
  if ((reach - Number(from)) * ENTRIES_PER_SEARCH < reach) return undefined;
  return { ones: onesUpTo(context, gates, BigInt(reach), "to"), isSize: name === "size" };
}
