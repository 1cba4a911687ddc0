// What parts the columns of a table, as its first lines tell.

import { BLANKS, cellsOf, contentOf, SEPARATORS, startsWithWord, unquoted } from "./cells.ts";
import type { IsValue, Line } from "./reader.ts";
import { mayHaveColumns } from "./split.ts";

/** In place of a separator. */
export const ONE_COLUMN = "";

const SAMPLE_LINES = 100;
/** Its closing quote may not have arrived. */
const QUOTED_CELL = /(?<![^\s,;|])"([^"]*(?:""[^"]*)*)"?/g;

/** Blank lines and comments. The # of a header such as #,n names a column. */
export function isSkipped(text: string): boolean {
  return unquoted(contentOf(text)) === "" && !/^#[,;]\S/.test(text);
}

export function rowCells(text: string, separator: string): ReturnType<typeof cellsOf> {
  if (separator === ONE_COLUMN) return [unquoted(contentOf(text))];
  return cellsOf(separator === BLANKS ? contentOf(text) : text, separator);
}

/** The first rows, with nothing left inside quotes that could pass for a separator. */
function sampleOf(lines: Line[]): string[] {
  const start = lines.findIndex(({ text }) => !isSkipped(text));
  const texts = lines.slice(Math.max(0, start), start + SAMPLE_LINES).map(({ text }) => text);
  const masked = texts.join("\n").replace(QUOTED_CELL, (_, inside) => `"${inside.replace(/[\s,;|#]/g, "_")}"`);
  return masked.split("\n").filter((text) => !isSkipped(text));
}

function setsValueApart(separator: string, text: string, isValue: IsValue): boolean {
  const cells = rowCells(text, separator);
  if (typeof cells === "string" || !cells.some(isValue)) return false;
  return separator === ONE_COLUMN ? !mayHaveColumns(contentOf(text), isValue) : cells.length > 1;
}

/** The one that sets a value apart in the most rows. Undefined until a row of values has come. */
export function separatorOf(lines: Line[], isLast: boolean, isValue: IsValue): string | undefined {
  const sample = sampleOf(lines);
  const candidates = [...SEPARATORS, ONE_COLUMN];
  const scores = candidates.map(
    (separator) => sample.filter((text) => setsValueApart(separator, text, isValue)).length,
  );
  const best = Math.max(...scores);
  const separator = candidates[scores.indexOf(best)];
  // A title with a year in it is no evidence of blanks.
  const isUnsure = best === 0 || (separator === BLANKS && sample.every(startsWithWord));
  if (isUnsure && !isLast && (sample.length === 0 || lines.length < SAMPLE_LINES)) return undefined;
  return best > 0 ? separator : (SEPARATORS.find((mark) => sample.some((text) => text.includes(mark))) ?? ONE_COLUMN);
}
