// Numbers as people type them: any exact expression.

import { InvalidInputError, quote } from "../../base/errors.ts";
import type { Limits } from "../../base/limits.ts";
import { limitError } from "../../base/limits.ts";
import { isGate } from "../tokens.ts";
import type { Ratio } from "./calculator.ts";
import { Calculator } from "./calculator.ts";
import type { Span } from "./characters.ts";
import { contentOf } from "./characters.ts";
import { readLiteral } from "./literal.ts";
import type { Builder, Grammar } from "./parse-infix.ts";
import { parseInfix } from "./parse-infix.ts";
import { FACTORIAL } from "./scanner.ts";

const GRAMMAR: Grammar = { xIsTimes: true, isFormula: false, subtractsOne: true };

function parseNumber(span: Span, builder: Builder, limits: Limits): void {
  const text = span.text.slice(span.start, span.end);
  // Room for a mark after every digit.
  if (text.length > 2 * limits.inputDigits) throw limitError(limits, "inputDigits", `${quote(text)} is too long`);
  parseInfix(span, builder, GRAMMAR);
}

/** A whole number or a fraction, in a part of a longer text. */
export function ratioIn(span: Span, limits: Limits, takesFractions = true): Ratio {
  const calculator = new Calculator(span.text.slice(span.start, span.end), limits, takesFractions);
  parseNumber(span, calculator, limits);
  return calculator.top;
}

function readText(text: string, limits: Limits, takesFractions: boolean): Ratio {
  if (text.length <= limits.inputDigits && /^\d+$/.test(text)) return [BigInt(text), 1n];
  try {
    return ratioIn(contentOf(text), limits, takesFractions);
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    throw new InvalidInputError(`${quote(text)} is not a number: ${error.message}`, error.position);
  }
}

export function readWholeNumber(raw: unknown, limits: Limits): bigint {
  if (typeof raw === "bigint") return raw;
  if (typeof raw === "number") {
    if (Number.isSafeInteger(raw)) return BigInt(raw);
    const reason = Number.isInteger(raw) ? "is past 2^53 and may have been rounded" : "is not a whole number";
    throw new InvalidInputError(`${raw} ${reason}. Give a whole number, as a string or a bigint if it is large.`);
  }
  if (typeof raw !== "string") throw new InvalidInputError(`${quote(raw)} is not a number.`);
  const [numerator, denominator] = readText(raw, limits, false);
  if (denominator === 1n) return numerator;
  if (numerator % denominator === 0n) return numerator / denominator;
  throw new InvalidInputError(`${quote(raw)} is not a whole number.`);
}

export function readRatio(raw: unknown, limits: Limits): Ratio {
  return typeof raw === "string" ? readText(raw, limits, true) : [readWholeNumber(raw, limits), 1n];
}

/** In postfix order. Every number, and the value of every part, is 1 or more. */
export type Expression = (bigint | "+" | "-" | "*" | "^")[];

/**
 * How a number that `readWholeNumber` takes was written. 1e6 is 10^6. A part that no formula could mirror, such as a
 * quotient, a factorial or a step through a negative number, is given as its value.
 */
export function expressionOf(raw: unknown, limits: Limits): Expression {
  if (typeof raw !== "string") return [readWholeNumber(raw, limits)];
  const calculator = new Calculator(raw, limits, false);
  const items: Expression = [];
  /** Where each operand starts in `items`. One with no positive whole value has none there. */
  const starts: number[] = [];
  const finish = (start: number, written: Expression | undefined): void => {
    const [top, bottom] = calculator.top;
    const isPositiveWhole = top > 0n && top % bottom === 0n;
    if (!written || !isPositiveWhole) items.length = start;
    if (isPositiveWhole) items.push(...(written ?? [top / bottom]));
    starts.push(start);
  };
  const builder: Builder = {
    numeral(literal, position) {
      calculator.numeral(literal, position);
      const { digits, exponent } = readLiteral(literal, position);
      const power: Expression = [10n, exponent, "^"];
      finish(items.length, exponent < 2n ? undefined : BigInt(digits) === 1n ? power : [BigInt(digits), ...power, "*"]);
    },
    leaf() {
      calculator.leaf();
      finish(items.length, undefined);
    },
    operator(token, position) {
      calculator.operator(token, position);
      const right = starts.pop() as number;
      const left = token === FACTORIAL ? right : (starts.pop() as number);
      const isMirrored = isGate(token) && left < right && right < items.length;
      finish(left, isMirrored ? [String.fromCharCode(token) as Expression[number]] : undefined);
    },
    checkSize: calculator.checkSize,
  };
  parseNumber(contentOf(raw), builder, limits);
  return items;
}
