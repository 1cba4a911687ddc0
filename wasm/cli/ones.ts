// Long runs of the sequences `ones` and `size` go from the module's table straight into bytes. Window by window
// each term would be a bigint and a string, and the engine, which sees one window, might search for every term.

import type { Context, RawInput } from "../lib/operations/declaration/operation.ts";
import { sequence } from "../lib/operations/sequence.ts";
import { askedTable, tableLimit } from "../lib/shortest/tables.ts";
import { print, showProgress } from "./output.ts";

/** One term by search costs at least so many entries of the table. */
const ENTRIES_PER_SEARCH = 1000;
/** The lines of one thousand share all but their last three digits. */
const BLOCK = 1000;
const LONGEST_LINE = 16;
const ZERO_DIGIT = 0x30;
const LINE_FEED = 0x0a;

function putDigits(text: Uint8Array, at: number, value: number, digits: number): number {
  for (let place = digits - 1, rest = value; place >= 0; place--, rest = (rest / 10) | 0) {
    text[at + place] = ZERO_DIGIT + (rest % 10);
  }
  return at + digits;
}

/** Needs from ≥ `BLOCK`. */
function printLines(ones: Uint8Array, from: number, isSize: boolean, separator: number): void {
  const text = new Uint8Array(BLOCK * LONGEST_LINE);
  for (let n = from; n < ones.length; ) {
    const block = Math.floor(n / BLOCK);
    const lead = Buffer.from(String(block));
    let at = 0;
    for (const end = Math.min(ones.length, (block + 1) * BLOCK); n < end; n++) {
      for (let index = 0; index < lead.length; index++) text[at++] = lead[index];
      at = putDigits(text, at, n % BLOCK, 3);
      text[at++] = separator;
      const term = isSize ? 2 * ones[n] - 1 : ones[n];
      at = putDigits(text, at, term, term < 10 ? 1 : term < 100 ? 2 : 3);
      text[at++] = LINE_FEED;
    }
    print(text.subarray(0, at));
    showProgress((n - from) / (ones.length - from));
  }
}

/** Prints what the table gives best of a valid request's terms from `from` ≥ 1000 on. Returns the first n left. */
export function streamOnes(table: RawInput, from: bigint, to: bigint, separator: string, context: Context): bigint {
  const { core, limits } = context;
  const { parameters } = sequence;
  const name = parameters.name.read(table.name, limits);
  const gates = parameters.gates.read(table.gates ?? "add,mul,pow", limits);
  if ((name !== "ones" && name !== "size") || gates === 0 || table.root !== undefined) return from;
  const reach = Math.min(Number(to), limits[tableLimit(gates)]);
  if ((reach - Number(from)) * ENTRIES_PER_SEARCH < reach) return from;
  core.run({ onProgress: showProgress }, () => {
    const entries = core.wasm.onesTableEntries(askedTable(context, gates, BigInt(reach), "to"));
    printLines(core.bytes(entries, reach + 1), Number(from), name === "size", separator.charCodeAt(0));
  });
  return BigInt(reach + 1);
}
