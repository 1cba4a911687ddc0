// Runs one request and prints its answer.

import { InvalidInputError } from "../lib/base/errors.ts";
import { toJson } from "../lib/base/json.ts";
import { type Context, execute, TextAnswer } from "../lib/operations/declaration/operation.ts";
import type { Row } from "../lib/operations/declaration/rows.ts";
import { rowsOfValue } from "../lib/operations/declaration/rows.ts";
import type { Request } from "./arguments.ts";
import { note, print, showProgress } from "./output.ts";
import { caveatsOf, cellOf, fieldOf } from "./rows.ts";
import { fs } from "./system.ts";
import { streamTable, tableOf } from "./tables.ts";

/** The line of a batch that is being answered. */
interface Line {
  label: string;
  number: number;
}

const PIECE_LENGTH = 1 << 16;

function printRows(rows: Row[], line: Line | undefined): void {
  let piece = "";
  for (const row of rows) {
    const text = row.map(cellOf).join("\t");
    // A drawing is a document of its own, which a label would spoil.
    piece += text.includes("\n") ? `${text.trimEnd()}\n` : line ? `${line.label}\t${text}\n` : `${text}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    print(piece);
    piece = "";
  }
  print(piece);
}

export function answer(request: Request, context: Context, line?: Line): void {
  const { command, raw, field } = request;
  const json = request.json || String(raw.format).trim().toLowerCase() === "json";
  const table = json || field !== undefined ? undefined : tableOf(command, raw, context);
  if (table) {
    streamTable(table, context);
    return;
  }
  const found = execute(command.operation, raw, context, { onProgress: showProgress });
  const result = found instanceof Uint8Array ? Array.from(found) : found;
  if (result instanceof TextAnswer) {
    if (field !== undefined) throw new InvalidInputError("This format has no fields. Leave out --field or --format.");
    print(result.text);
    return;
  }
  if (field === undefined && json) {
    print(`${toJson(result)}\n`);
    return;
  }
  if (field === undefined) printRows(command.operation.rows?.(result, raw) ?? rowsOfValue(result), line);
  else if (request.json) print(`${toJson(fieldOf(result, field))}\n`);
  else printRows(rowsOfValue(fieldOf(result, field)), line);
  for (const caveat of caveatsOf(command.operation, result, raw, field))
    note(line ? `line ${line.number}: ${caveat}` : caveat);
}

/** A file's name in place of a value is a likely slip. */
export function answerOne(request: Request, context: Context): void {
  try {
    answer(request, context);
  } catch (error) {
    const [operand] = request.command.operands;
    const isFaulty = error instanceof InvalidInputError && error.message.startsWith(`${operand}: `);
    if (!isFaulty || !fs.existsSync(String(request.raw[operand]))) throw error;
    throw new InvalidInputError(`${error.message} To answer each line of that file, put --input before its name.`);
  }
}
