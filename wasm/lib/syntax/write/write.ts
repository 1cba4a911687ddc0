// Writes formulas in the notation that was asked for, within the limit on output.

import { free, newBuffer } from "../../base/buffers.ts";
import { InvalidInputError, withCommas } from "../../base/errors.ts";
import type { Family } from "../../base/family.ts";
import { MUL, POW, SUB } from "../../base/family.ts";
import { RawJson } from "../../base/json.ts";
import { isPutOff, LazyText } from "../../base/lazy.ts";
import { allows, type Limits, limitError, within } from "../../base/limits.ts";
import type { Tree } from "../arrays.ts";
import { scratch } from "../scratch.ts";
import { toText } from "../text.ts";
import { ADD, depthOf, MINUS_ONE, ONE, onesOf, POWER, type Postfix, SUBTRACT } from "../tokens.ts";
import { dotPieces } from "./dot.ts";
import { printWithNumerals } from "./numerals.ts";
import { Packed, TOKENS_PER_RUN } from "./packed.ts";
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

/** A shorter formula takes less room as text. */
const SHORTEST_LAZY = 128;

function printerOf(style: PrintedNotation): Printer {
  printers[style] ??= new Printer(STYLES[style]);
  return printers[style];
}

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
  return toText(printerOf(style).print(formula, new Uint8Array(buffer)));
}

function abbreviateTwos(formula: Postfix, two: number, sparesExponents: boolean): Postfix {
  const short = new Uint8Array(newBuffer(formula.length));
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

function isPolish(notation: Notation): notation is "prefix" | "postfix" {
  return notation === "prefix" || notation === "postfix";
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
  if (spelling.numerals) within(limits, "numerals", ones, "The number of ones");
  const longest = count * longestText(ones, notation);
  if (allows(limits, "outputSize", longest)) return;
  const subject = `${count === 1 ? "A formula" : `${withCommas(count)} formulas`} of up to ${withCommas(ones)} ones`;
  throw limitError(
    limits,
    "outputSize",
    `${subject} may take ${withCommas(longest)} characters in ${notation} notation`,
  );
}

/** Without ^ among the gates, a numeral in an exponent is read as a count of equal factors. */
function countsFactors({ notation, gates = MUL | POW }: Spelling): boolean {
  return !(gates & POW) && isInfixLike(notation);
}

function tokensOf(formula: Postfix, spelling: Spelling): Postfix {
  const { two } = spelling;
  return two === "1+1" ? formula : abbreviateTwos(formula, two.charCodeAt(0), two === "2" && countsFactors(spelling));
}

/** A tree is JSON text. */
function textOf(formula: Postfix, spelling: Spelling): string {
  const { notation, two, gates = MUL | POW } = spelling;
  if (spelling.numerals) {
    const style = {
      isLatex: notation === "latex",
      two: two === "x" ? two : "2",
      countsFactors: countsFactors(spelling),
    };
    return printWithNumerals(formula, style);
  }
  const tokens = tokensOf(formula, spelling);
  if (notation === "dot") return [...dotPieces(tokens)].join("");
  if (notation === "postfix") return spellMinuses(toText(tokens), gates);
  const text = print(notation, tokens, onesOf(formula), two);
  return notation === "prefix" ? spellMinuses(text, gates) : text;
}

/** Needs the tokens in prefix order, unless the notation is postfix or DOT. */
function* piecesOf(tokens: Packed, depth: number, { notation, gates = MUL | POW }: Spelling): Generator<string> {
  if (notation === "dot") yield* dotPieces(tokens.tokens());
  else if (isPolish(notation)) for (const run of tokens.runs()) yield spellMinuses(toText(run), gates);
  else yield* printerOf(notation).printRuns(tokens.runs(), depth);
}

/** Keeps nothing of its arguments, since a spelling may be an operation's whole input. */
function lazyFormula(formula: Postfix, { notation, two, numerals, gates }: Spelling, characters: number): LazyText {
  const spelling = { notation, two, numerals, gates };
  const isWhole = formula.length <= TOKENS_PER_RUN;
  const tokens = isWhole ? formula : tokensOf(formula, spelling);
  const isInOrder = isWhole || notation === "postfix" || notation === "dot";
  const packed = new Packed(
    isInOrder ? tokens : printerOf("prefix").print(tokens, new Uint8Array(scratch(tokens.length + 16))),
  );
  const depth = isInOrder ? 0 : depthOf(tokens);
  if (tokens !== formula) free(tokens.buffer);
  const pieces = (): Iterable<string> =>
    isWhole ? [textOf(packed.tokens(), spelling)] : piecesOf(packed, depth, spelling);
  return new LazyText({ characters, heldBytes: packed.bytes + depth }, pieces, notation === "tree");
}

/** Numerals need a long formula whole, and a refusal cannot wait. */
function canWait(formula: Postfix, { notation, numerals, gates = MUL | POW }: Spelling): boolean {
  if (formula.length < SHORTEST_LAZY || (numerals && formula.length > TOKENS_PER_RUN)) return false;
  return !isPolish(notation) || (gates & SUB) !== 0 || !formula.includes(SUBTRACT);
}

/** In a host that streams its answers, the result may be a `LazyText`. */
export function writeFormula(formula: Postfix, spelling: Spelling, buildTree: TreeBuilder): WrittenFormula {
  checkSpelling(spelling);
  const characters = longestText(onesOf(formula), spelling.notation);
  if (isPutOff(characters) && canWait(formula, spelling)) {
    return lazyFormula(formula, spelling, characters) as unknown as string;
  }
  if (spelling.notation !== "tree") return textOf(formula, spelling);
  return buildTree(tokensOf(formula, spelling), () => textOf(formula, spelling)) as Tree;
}
