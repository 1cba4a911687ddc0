// Reads a formula in whichever notation it is in, with any value that is claimed for it.

import { InvalidInputError, quote } from "../../base/errors.ts";
import type { Family } from "../../base/family.ts";
import { MUL, POW, SUB } from "../../base/family.ts";
import type { Limits } from "../../base/limits.ts";
import type { Postfix } from "../tokens.ts";
import { TWO } from "../tokens.ts";
import type { Dialect } from "./assembler.ts";
import { Assembler } from "./assembler.ts";
import type { Ratio } from "./calculator.ts";
import type { Span } from "./characters.ts";
import { contentOf, syntaxError } from "./characters.ts";
import { ratioIn } from "./number.ts";
import { parseArrays } from "./parse-arrays.ts";
import { parseInfix } from "./parse-infix.ts";
import { isPostfix, isPrefix, isTree, parsePostfix, parsePrefix } from "./parse-polish.ts";
import { CLOSE, END, FACTORIAL, FRACTION, NUMERAL, OPEN, Scanner } from "./scanner.ts";

export interface Reading {
  formula: Postfix;
  /** The number on the other side of a "=". */
  claimed?: Ratio;
  /** Whether the text has an x that was read as a times sign. */
  xIsTimes?: boolean;
}

/** Whether every x stands between the end of an operand and the start of another, and there is one. */
function timesByX(span: Span): boolean {
  if (!/[xXｘＸ]/.test(span.text)) return false;
  const scanner = new Scanner(span, "infix");
  let found = false;
  for (let last = END; scanner.token !== END; ) {
    const before = last;
    last = scanner.advance();
    if (last !== TWO) continue;
    found = [NUMERAL, CLOSE, FACTORIAL].includes(before) && [NUMERAL, OPEN, FRACTION].includes(scanner.token);
    if (!found) break;
  }
  return found;
}

/** Of the two sides of a "=", the formula is the one with more signs. One that divides or has a factorial is not. */
function signsIn({ text, start, end }: Span): number {
  const side = text.slice(start, end).replace(/\\[^a-z]/g, "");
  return /[!/÷]|frac|div/.test(side) ? -1 : side.replace(/[\d\s,._'nL]/g, "").length;
}

function sidesOf(span: Span): [formula: Span, claim?: Span] {
  const { text } = span;
  const equals = text.search(/[=＝]/);
  if (equals < 0) return [span];
  const another = text.slice(equals + 1).search(/[=＝]/);
  if (another >= 0) throw syntaxError('there is a second "=". Give one number and one formula.', equals + another + 2);
  const [left, right] = [
    { ...span, end: equals },
    { ...span, start: equals + 1 },
  ];
  return signsIn(left) > signsIn(right) ? [left, right] : [right, left];
}

/** Returns whether x was a times sign. */
function parseText(span: Span, assembler: Assembler, { gates, xIsTwo }: Dialect): boolean {
  const hasSub = Boolean(gates & SUB);
  const isList = isTree(span);
  if (isList || isPrefix(span, hasSub)) parsePrefix(span, assembler, hasSub, isList);
  else if (isPostfix(span, hasSub)) parsePostfix(span, assembler, hasSub);
  else {
    const xIsTimes = !xIsTwo && timesByX(span);
    parseInfix(span, assembler, { xIsTimes, isFormula: true, subtractsOne: hasSub });
    return xIsTimes;
  }
  return false;
}

export function readFormula(raw: unknown, limits: Limits, dialect: Dialect): Reading {
  const assembler = new Assembler(limits, dialect);
  if (typeof raw !== "string") {
    parseArrays(raw, assembler);
    return { formula: assembler.finish() };
  }
  const [span, claim] = sidesOf(contentOf(raw));
  const xIsTimes = parseText(span, assembler, dialect);
  return { formula: assembler.finish(), claimed: claim && ratioIn(claim, limits), xIsTimes };
}

/** For a formula as answers write it, which has no numeral past 5. */
export function parseFormula(raw: unknown, limits: Limits, gates: Family = MUL | POW): Postfix {
  const formulaOf = (numeral: bigint): never => {
    throw new InvalidInputError(`The numeral ${quote(numeral)} needs a search for its shortest formula. Use evaluate.`);
  };
  return readFormula(raw, limits, { gates, xIsTwo: false, formulaOf }).formula;
}
