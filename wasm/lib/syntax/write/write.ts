// Writes formulas in the notation that was asked for, within the limit on output.

import { withCommas } from "../../base/errors.ts";
import { RawJson } from "../../base/json.ts";
import { allows, type Limits, limitError } from "../../base/limits.ts";
import type { Tree } from "../arrays.ts";
import { scratch } from "../scratch.ts";
import { toText } from "../text.ts";
import { ADD, MINUS_ONE, ONE, onesOf, type Postfix, TWO } from "../tokens.ts";
import { printDot } from "./dot.ts";
import { Printer } from "./print.ts";
import { printInfix } from "./print-infix.ts";
import { STYLES } from "./styles.ts";

export const NOTATIONS = ["infix", "prefix", "postfix", "tree", "latex", "dot"] as const;
export type Notation = (typeof NOTATIONS)[number];

export interface Spelling {
  notation: Notation;
  two: "1+1" | "x";
}

/** Text, except in the tree notation. */
export type WrittenFormula = string | Tree;
/** The library builds arrays. A host that only wants JSON passes something that keeps the text. */
export type TreeBuilder = (formula: Postfix, asJson: () => string) => unknown;

/** For hosts that only write JSON: a tree can be too deep for `JSON.stringify`, and too large as arrays. */
export const treeAsJson: TreeBuilder = (_, asJson) => new RawJson(asJson());

/** No notation takes more characters than this for each 1, counting one gate with each. */
const WIDTHS: Readonly<Record<Notation, number>> = { infix: 4, prefix: 2, postfix: 2, tree: 8, latex: 7, dot: 100 };
/** At worst the leaf −1 is bracketed, and brings the widest gate. */
const WIDTH_OF_A_MINUS = 5;

type PrintedNotation = keyof typeof STYLES;
const printers: Partial<Record<PrintedNotation, Printer>> = {};

function countMinuses(formula: Postfix): number {
  let count = 0;
  for (let at = formula.indexOf(MINUS_ONE); at >= 0; at = formula.indexOf(MINUS_ONE, at + 1)) count++;
  return count;
}

function print(style: PrintedNotation, formula: Postfix, ones: number): string {
  const minuses = countMinuses(formula);
  const stackBytes = 4 * (ones + 1);
  const buffer = scratch(stackBytes + ones * WIDTHS[style] + minuses * WIDTH_OF_A_MINUS + 16);
  if (style === "infix" && minuses === 0) {
    return printInfix(formula, new Uint8Array(buffer, stackBytes), new Int32Array(buffer, 0, stackBytes / 4));
  }
  printers[style] ??= new Printer(STYLES[style]);
  return printers[style].print(formula, new Uint8Array(buffer));
}

function abbreviateTwos(formula: Postfix): Postfix {
  const short = new Uint8Array(formula.length);
  let length = 0;
  for (let at = 0; at < formula.length; at++) {
    const isTwo = formula[at] === ONE && formula[at + 1] === ONE && formula[at + 2] === ADD;
    short[length++] = isTwo ? TWO : formula[at];
    if (isTwo) at += 2;
  }
  return short.subarray(0, length);
}

/** The most characters that a monotone formula of so many ones takes. */
export function longestText(ones: number, notation: Notation): number {
  return ones * WIDTHS[notation];
}

/** Refuses, before any work, `count` formulas of up to so many ones if they might not fit. */
export function checkOutput(count: number, ones: number, { notation }: Spelling, limits: Limits): void {
  const longest = count * longestText(ones, notation);
  if (allows(limits, "outputSize", longest)) return;
  const subject = `${count === 1 ? "A formula" : `${withCommas(count)} formulas`} of up to ${withCommas(ones)} ones`;
  throw limitError(
    limits,
    "outputSize",
    `${subject} may take ${withCommas(longest)} characters in ${notation} notation`,
  );
}

export function writeFormula(formula: Postfix, { notation, two }: Spelling, buildTree: TreeBuilder): WrittenFormula {
  const tokens = two === "x" ? abbreviateTwos(formula) : formula;
  if (notation === "dot") return printDot(tokens);
  if (notation === "postfix") return toText(tokens).replaceAll("-", "-1");
  if (notation === "tree") return buildTree(tokens, () => print("tree", tokens, onesOf(formula))) as Tree;
  return print(notation, tokens, onesOf(formula));
}
