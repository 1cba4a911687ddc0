// Writes formulas in the notation that was asked for, within the limit on output.

import { InvalidInputError, withCommas } from "../../base/errors.ts";
import type { Family } from "../../base/family.ts";
import { MUL, POW, SUB } from "../../base/family.ts";
import { RawJson } from "../../base/json.ts";
import { allows, type Limits, limitError } from "../../base/limits.ts";
import type { Tree } from "../arrays.ts";
import { scratch } from "../scratch.ts";
import { toText } from "../text.ts";
import { ADD, MINUS_ONE, ONE, onesOf, POWER, type Postfix, SUBTRACT } from "../tokens.ts";
import { printDot } from "./dot.ts";
import { printWithNumerals } from "./numerals.ts";
import { Printer } from "./print.ts";
import { printInfix } from "./print-infix.ts";
import { STYLES } from "./styles.ts";

export const NOTATIONS = ["infix", "prefix", "postfix", "tree", "latex", "dot"] as const;
export type Notation = (typeof NOTATIONS)[number];

export interface Spelling {
  notation: Notation;
  two: "1+1" | "x" | "2";
  numerals?: boolean;
  /** The gates with which the text will be read again; by default +, * and ^. */
  gates?: Family;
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

/** `printInfix` is quicker, and knows the tokens of the families' formulas, and x. */
function print(style: PrintedNotation, formula: Postfix, ones: number, two: Spelling["two"]): string {
  const minuses = countMinuses(formula);
  const stackBytes = 4 * (ones + 1);
  const buffer = scratch(stackBytes + ones * WIDTHS[style] + minuses * WIDTH_OF_A_MINUS + 16);
  if (style === "infix" && minuses === 0 && two !== "2" && !formula.includes(SUBTRACT)) {
    return printInfix(formula, new Uint8Array(buffer, stackBytes), new Int32Array(buffer, 0, stackBytes / 4));
  }
  printers[style] ??= new Printer(STYLES[style]);
  return printers[style].print(formula, new Uint8Array(buffer));
}

function abbreviateTwos(formula: Postfix, two: number, sparesExponents: boolean): Postfix {
  const short = new Uint8Array(formula.length);
  let length = 0;
  for (let at = 0; at < formula.length; at++) {
    const isTwo =
      formula[at] === ONE &&
      formula[at + 1] === ONE &&
      formula[at + 2] === ADD &&
      !(sparesExponents && formula[at + 3] === POWER);
    short[length++] = isTwo ? two : formula[at];
    if (isTwo) at += 2;
  }
  return short.subarray(0, length);
}

/** In prefix and postfix, "-" is the gate if the gates have it, and otherwise the sign of −1. */
function spellMinuses(text: string, gates: Family): string {
  if (gates & SUB) return text.replaceAll("~", "(-1)");
  if (!text.includes("-")) return text.replaceAll("~", "-1");
  throw new InvalidInputError('Prefix and postfix can write a subtraction only if "gates" has sub. Add it there.');
}

function isInfixLike(notation: Notation): notation is "infix" | "latex" {
  return notation === "infix" || notation === "latex";
}

function checkSpelling({ notation, numerals }: Spelling): void {
  if (!numerals || isInfixLike(notation)) return;
  throw new InvalidInputError(`"numerals" does not combine with notation=${notation}. Use infix or latex, or two=2.`);
}

/** The most characters that a monotone formula of so many ones takes. */
export function longestText(ones: number, notation: Notation): number {
  return ones * WIDTHS[notation];
}

/** Refuses, before any work, `count` formulas of up to so many ones if they might not fit. */
export function checkOutput(count: number, ones: number, spelling: Spelling, limits: Limits): void {
  const { notation } = spelling;
  checkSpelling(spelling);
  const longest = count * longestText(ones, notation);
  if (allows(limits, "outputSize", longest)) return;
  const subject = `${count === 1 ? "A formula" : `${withCommas(count)} formulas`} of up to ${withCommas(ones)} ones`;
  throw limitError(
    limits,
    "outputSize",
    `${subject} may take ${withCommas(longest)} characters in ${notation} notation`,
  );
}

export function writeFormula(formula: Postfix, spelling: Spelling, buildTree: TreeBuilder): WrittenFormula {
  const { notation, two, gates = MUL | POW } = spelling;
  // Without ^ among the gates, a numeral in an exponent is read as a count of equal factors.
  const countsFactors = !(gates & POW) && isInfixLike(notation);
  checkSpelling(spelling);
  if (spelling.numerals)
    return printWithNumerals(formula, { isLatex: notation === "latex", two: two === "x" ? two : "2", countsFactors });
  const tokens = two === "1+1" ? formula : abbreviateTwos(formula, two.charCodeAt(0), two === "2" && countsFactors);
  if (notation === "dot") return printDot(tokens);
  if (notation === "postfix") return spellMinuses(toText(tokens), gates);
  if (notation === "tree") return buildTree(tokens, () => print("tree", tokens, onesOf(formula), two)) as Tree;
  const text = print(notation, tokens, onesOf(formula), two);
  return notation === "prefix" ? spellMinuses(text, gates) : text;
}
