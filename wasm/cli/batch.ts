// Answers a list of values, one a line, as people and spreadsheets save them.

import { FormulaError, InvalidInputError, quote } from "../lib/base/errors.ts";
import type { Context } from "../lib/operations/declaration/operation.ts";
import { answer } from "./answer.ts";
import type { Batch, Request } from "./arguments.ts";
import { report } from "./failure.ts";
import { linesOf } from "./lines.ts";
import { note } from "./output.ts";

/** Blanks, empty cells, and the Ctrl-Z with which DOS ends a file. */
const PADDING = ",; \t\x1a";
/** Tells Excel what parts the columns. */
const SEPARATOR_HINT = /^sep=.$/;
const QUOTED = /^"((?:[^"]|"")*)"$/;
/** Starts with a word, which no number or formula does. (A class of all letters would slow every start.) */
const WORDS = /^["']?(?![xX]\s*[-+*^×·(])[A-Za-z\u00c0-\u1fff\u3040-\ud7ff\ufffd]/;

/** A line without its comment and padding. */
function contentOf(line: string): string {
  const text = line.split("#", 1)[0].trim();
  let end = text.length;
  while (end > 0 && PADDING.includes(text[end - 1])) end--;
  // A spreadsheet quotes a comment that has a comma.
  return text === '"' ? "" : text.slice(0, end);
}

function unquoted(content: string): string {
  return QUOTED.exec(content)?.[1].replaceAll('""', '"').trim() ?? content;
}

function checkLine(content: string, header: string | undefined): void {
  if (content.includes("\ufffd")) {
    throw new InvalidInputError(`${quote(content)} is not in UTF-8 or UTF-16. Save the file in one of those.`);
  }
  // Two columns, such as 12,345 under the header a,b, could pass for one number.
  const isTable = header?.includes(",") && /^\d[\d ]*,/.test(content);
  if (isTable || /\d *[\t;]\s*\d/.test(content)) {
    throw new InvalidInputError(`${quote(content)} has several columns. Give one value a line.`);
  }
}

/** A bad option would fail every line, so it is refused once, before any. */
function checkOptions({ command, raw }: Request, { parameter }: Batch, { limits }: Context): void {
  for (const [name, value] of Object.entries(raw)) {
    try {
      if (name !== parameter) command.operation.parameters[name].read(value, limits);
    } catch (error) {
      throw error instanceof InvalidInputError ? new InvalidInputError(`${name}: ${error.message}`) : error;
    }
  }
}

export function answerLines(request: Request, batch: Batch, context: Context): void {
  checkOptions(request, batch, context);
  const { parameter } = batch;
  const { help, read } = request.command.operation.parameters[parameter];
  const isHeader = (content: string): boolean => {
    if (!WORDS.test(content)) return false;
    try {
      read(unquoted(content), context.limits);
      return false;
    } catch (error) {
      return error instanceof InvalidInputError;
    }
  };

  let header: string | undefined;
  let mayBeHeader = true;
  let hasValues = false;
  let number = 0;
  for (const line of linesOf(batch.path)) {
    number++;
    const content = contentOf(line);
    const value = unquoted(content);
    if (number === 1 && SEPARATOR_HINT.test(line)) continue;
    if (value === "") {
      // What came before a gap may have been a title.
      mayBeHeader = !hasValues;
      continue;
    }
    const isFirst = mayBeHeader;
    mayBeHeader = false;
    if (isFirst && isHeader(content)) {
      header = content;
      if (!request.json) note(`line ${number}: ${quote(value)} is taken as a header.`);
      continue;
    }
    hasValues = true;
    try {
      checkLine(content, header);
      const raw = { ...request.raw, [parameter]: value };
      answer({ ...request, raw }, context, { label: value.replaceAll("\t", " "), number });
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      report(error, request.json, number);
    }
  }
  if (!hasValues) throw new InvalidInputError(`The input has no line with a value for "${parameter}". ${help}`);
}
