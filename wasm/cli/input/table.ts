// One column of a b-file, CSV or TSV.

import { InvalidInputError, quote } from "../../lib/base/errors.ts";
import { BLANKS, contentOf, listed } from "./cells.ts";
import {
  type Entry,
  headingEntry,
  type IsValue,
  isHeading,
  type Line,
  problem,
  type Reader,
  valueEntry,
} from "./reader.ts";
import { isSkipped, ONE_COLUMN, rowCells, separatorOf } from "./separator.ts";
import { mayHaveColumns } from "./split.ts";

interface Row extends Line {
  cells: string[] | "open" | "malformed";
}

/** A header may have so many lines of title above it. */
const MOST_TITLES = 10;

const sameName = (a: string, b: string): boolean => a.normalize().toLowerCase() === b.normalize().toLowerCase();

export class TableReader implements Reader {
  readonly #isValue: IsValue;
  readonly #column: string;
  #held: Line[] = [];
  #separator: string | undefined;
  /** A row whose quoted cell goes on. */
  #open: Line | undefined;
  #index: number | undefined;
  #header: string[] | undefined;
  #width: number | undefined;

  constructor(isValue: IsValue, column: string) {
    this.#isValue = isValue;
    this.#column = column.trim();
  }

  read(lines: Line[], isLast: boolean): Entry[] {
    this.#held = this.#held.concat(lines);
    this.#separator ??= separatorOf(this.#held, isLast, this.#isValue);
    if (this.#separator === undefined) return [];
    const rows = this.#rowsOf(this.#held.splice(0), this.#separator, isLast);
    const headings = this.#index === undefined && rows.length > 0 ? this.#takeHeadings(rows) : [];
    return headings.concat(rows.map((row) => this.#entryOf(row)));
  }

  #rowsOf(lines: Line[], separator: string, isLast: boolean): Row[] {
    const rows: Row[] = [];
    for (const line of lines) {
      const open = this.#open;
      if (!open && isSkipped(line.text)) continue;
      const { number, text } = open ? { number: open.number, text: `${open.text}\n${line.text}` } : line;
      const staysOpen = open && line.text.split('"').length % 2 === 1;
      const cells = staysOpen ? "open" : rowCells(text, separator);
      this.#open = cells === "open" ? { number, text } : undefined;
      if (cells !== "open") rows.push({ number, text, cells });
    }
    if (isLast && this.#open) rows.push({ ...this.#open, cells: "open" });
    return rows.filter(({ cells }) => typeof cells === "string" || cells.some(Boolean));
  }

  /** Finds the column, and takes any titles and the header off the front of the rows. */
  #takeHeadings(rows: Row[]): Entry[] {
    const top = rows.slice(0, MOST_TITLES + 1).map(({ cells }) => (typeof cells === "string" ? [] : cells));
    const widest = top.reduce((a, b) => (b.filter(Boolean).length > a.filter(Boolean).length ? b : a));
    const place = /^\d+$/.test(this.#column) ? Number(this.#column) : 0;
    const isByPlace = place >= 1 && top.some((cells) => place <= cells.length);
    const count = isByPlace ? this.#headingsAbove(place - 1, top, rows) : this.#headingsNaming(top);
    if (this.#index === undefined) {
      const remedy = `Give a name from the header, or a number from 1. The columns are ${listed(widest)}.`;
      throw new InvalidInputError(`There is no column ${quote(this.#column)}. ${remedy}`);
    }
    // Between blanks, the words of a header need not be as many as the columns.
    if (this.#separator !== BLANKS || !isByPlace) this.#width = this.#header?.length;
    return rows.splice(0, count).map(({ number, text }) => headingEntry(number, text.trim()));
  }

  #headingsAbove(index: number, top: string[][], rows: Row[]): number {
    this.#index = index;
    let count = 0;
    for (const cells of top) {
      const isHeader = isHeading(cells[index] ?? "", this.#isValue);
      if (!isHeader && (cells[index] || !isHeading(cells[0] ?? "", this.#isValue))) break;
      count++;
      if (isHeader) this.#header = cells;
      // What comes before a gap may be a title, and so may a lone cell above wider rows.
      const isTitle = rows[count]?.number !== rows[count - 1].number + 1 || (this.#separator && !cells[1]);
      if (isHeader && !isTitle) break;
    }
    return count;
  }

  #headingsNaming(top: string[][]): number {
    const isNamed = (cell: string): boolean => sameName(cell, this.#column);
    const at = top.findIndex((cells) => cells.some(isNamed) && !cells.every(this.#isValue));
    if (at < 0) return 0;
    this.#header = top[at];
    this.#index = this.#header.findIndex(isNamed);
    if (this.#header.findLastIndex(isNamed) === this.#index) return at + 1;
    const remedy = `Give its number: ${listed(this.#header)}.`;
    throw new InvalidInputError(`More than one column is named ${quote(this.#column)}. ${remedy}`);
  }

  #entryOf({ number, text, cells }: Row): Entry {
    if (cells === "open") return problem(number, text, "opens a quote that is never closed. Close it.");
    if (cells === "malformed") return problem(number, text, "has a quote out of place. Double it, or remove it.");
    const value = contentOf(cells[this.#index ?? 0] ?? "");
    if (value === "") return problem(number, text, `has no value in column ${quote(this.#column)}.`);
    this.#width ??= cells.length;
    if (this.#mayBeShifted(text, cells, this.#width)) {
      const remedy = "Put quotes round a value with a comma or a blank in it, and leave no cell out.";
      return problem(number, text, `does not clearly have the file's ${this.#width} columns. ${remedy}`);
    }
    return valueEntry(number, value);
  }

  /** A mark of thousands inside a value, or a cell left out between blanks, would move the columns. */
  #mayBeShifted(text: string, cells: string[], width: number): boolean {
    if (this.#separator === ONE_COLUMN) return mayHaveColumns(contentOf(text), this.#isValue);
    if (cells.slice(width).some(Boolean) || (this.#separator === BLANKS && cells.length < width)) return true;
    const mayBeThousands = this.#separator === BLANKS || (this.#separator === "," && !this.#header);
    return mayBeThousands && /^0\d\d$/.test(cells[(this.#index ?? 0) + 1] ?? "");
  }
}
