// Streams a sequence a window at a time, so that only the module's own table is ever held whole.

import { type Context, execute, type RawInput, type TextAnswer } from "../lib/operations/declaration/operation.ts";
import { OPERATIONS } from "../lib/operations/list.ts";
import type { Command } from "./commands.ts";
import { streamOnes } from "./ones.ts";
import { print, showProgress } from "./output.ts";

/** The default here, where the route's is JSON. */
export const TABLE_FORMAT = "bfile";

const FIRST_WINDOW = 16n;
const LONGEST_WINDOW = 1n << 14n;
const ENOUGH_TEXT = 1 << 18;

const { sequence } = OPERATIONS;

export function isTable({ operation }: Command): boolean {
  return operation === sequence || operation.asSequence !== undefined;
}

/** The input of `sequence` that gives this command's answer as a table, if there is one. */
export function tableOf({ operation }: Command, raw: RawInput, { limits }: Context): RawInput | undefined {
  if (operation === sequence) return { format: TABLE_FORMAT, ...raw };
  const { n, ...family } = raw;
  if (!operation.asSequence || n === undefined) return undefined;
  return { ...family, name: operation.asSequence, to: operation.parameters.n.read(n, limits), format: TABLE_FORMAT };
}

/** Both ends of several terms, or undefined if the engine is to supply one or to refuse them. */
export function endsOf({ from = 1n, to }: RawInput, { limits }: Context): bigint[] | undefined {
  try {
    const ends = [from, to].map((end) => sequence.parameters.from.read(end, limits));
    return ends[0] < ends[1] ? ends : undefined;
  } catch {
    return undefined;
  }
}

/** A table's text, as the line that names the columns of a CSV, and the rest. */
export function tableText(
  table: RawInput,
  context: Context,
  onProgress: (done: number) => void,
): [header: string, lines: string] {
  const { text } = execute(sequence, table, context, { onProgress }) as TextAnswer;
  const split = text.startsWith("n,") ? text.indexOf("\n") + 1 : 0;
  return [text.slice(0, split), text.slice(split)];
}

export function streamTable(table: RawInput, context: Context): void {
  const ends = endsOf(table, context);
  if (!ends || ends[1] - ends[0] < FIRST_WINDOW) {
    print(tableText(table, context, showProgress).join(""));
    return;
  }
  const [first, last] = ends;
  // The last term comes first: it meets any limit before a line is printed, and builds a table just once.
  const [header] = tableText({ ...table, from: last }, context, showProgress);
  let mayHandOver = true;
  for (let from = first, length = FIRST_WINDOW; from <= last; ) {
    const to = from + length <= last ? from + length - 1n : last;
    const progress = (): void => showProgress(Number(from - first) / Number(last - first + 1n));
    const [, text] = tableText({ ...table, from, to }, context, progress);
    print(from > first ? text : header + text);
    progress();
    from = to + 1n;
    if (length < LONGEST_WINDOW && text.length < ENOUGH_TEXT) length *= 2n;
    // Not at the start, where `head` would wait for the whole table to be built.
    if (mayHandOver && from - first > 2n * LONGEST_WINDOW) {
      from = streamOnes(table, from, last, header ? "," : " ", context);
      mayHandOver = false;
    }
  }
}
