// What the two ways of reading a file share: a value a line, or one column of a table.

import { InvalidInputError, quote } from "../../lib/base/errors.ts";
import type { Limits } from "../../lib/base/limits.ts";
import type { RawInput } from "../../lib/operations/declaration/operation.ts";
import type { Parameter } from "../../lib/operations/parameters/parameter.ts";
import { isErrorCell, startsWithWord } from "./cells.ts";

export interface Line {
  number: number;
  text: string;
}

/** What a line comes to: a value to answer, or a message. Nothing is read after a refusal of the whole file. */
export interface Entry extends Line {
  kind: "value" | "note" | "problem" | "refusal";
}

export interface Reader {
  /** The entries that are certain by now, in order. It holds back lines that later ones may explain. */
  read(lines: Line[], isLast: boolean): Entry[];
}

/** Whether a text stands where a value would, be it too large, below 1 or a spreadsheet's error. */
export type IsValue = (text: string) => boolean;

export function valuesOf({ read }: Parameter<unknown>, limits: Limits, others: RawInput): IsValue {
  return (text) => {
    if (/^-?\d+(?:\.\d+)?$/.test(text) || isErrorCell(text)) return true;
    try {
      read(text, limits, others);
      return true;
    } catch (error) {
      return !(error instanceof InvalidInputError);
    }
  };
}

export function isHeading(text: string, isValue: IsValue): boolean {
  return startsWithWord(text) && !isValue(text);
}

export function headingEntry(number: number, text: string): Entry {
  return { kind: "note", number, text: `${quote(text)} is taken as a header.` };
}

export function problem(number: number, text: string, reason: string): Entry {
  return { kind: "problem", number, text: `${quote(text)} ${reason}` };
}

export function valueEntry(number: number, text: string): Entry {
  if (text.includes("\ufffd"))
    return problem(number, text, "is not in UTF-8 or UTF-16. Save the file in one of those.");
  if (isErrorCell(text)) return problem(number, text, "is a spreadsheet's error. Mend that cell, or remove it.");
  if (text.endsWith("\\")) return problem(number, text, "ends in a backslash, but no digits follow. Is it cut short?");
  return { kind: "value", number, text };
}
