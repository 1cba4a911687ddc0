// One number as people write it: digits, perhaps grouped, with a decimal point or an exponent.

import { InvalidInputError, quote } from "../../base/errors.ts";

/** digits·10^exponent, exactly. */
export interface Decimal {
  digits: string;
  exponent: bigint;
}

/** Takes in more than is valid, so that the message can say what is wrong. Sticky. */
export const LITERAL = /([\d.](?:[\d.,_' ]*[\d.,_'])?)(?:e([+-]?\d+))?/iy;

function refuse(literal: string, reason: string): never {
  throw new InvalidInputError(`${quote(literal)} ${reason}`);
}

function ungroup(whole: string, literal: string): string {
  const marks = new Set(whole.replace(/\d/g, ""));
  if (marks.size === 0) return whole;
  const [mark] = marks;
  const [first, ...rest] = whole.split(mark);
  const inThrees = /^[1-9]\d{0,2}$/.test(first) && rest.every((group) => group.length === 3);
  if (marks.size === 1 && (inThrees || (mark === "_" && first !== "" && !rest.includes("")))) {
    return first + rest.join("");
  }
  const reading = marks.has(",") ? "a comma may be a decimal mark, or part a list" : "this may be several numbers";
  return refuse(
    literal,
    `is ambiguous: ${reading}. Write the digits alone, or in groups of three with one kind of mark.`,
  );
}

/** Reads a match of `LITERAL`. */
export function readLiteral([literal, mantissa, exponent]: RegExpExecArray): Decimal {
  const [whole, fraction, ...more] = mantissa.split(".");
  if (more.length > 0 || (exponent === undefined && /^[1-9]\d{0,2}\.\d{3}$/.test(mantissa))) {
    refuse(literal, "is ambiguous: a point may be a decimal point or may mark thousands. Write the digits alone.");
  }
  if (fraction !== undefined && !/^\d+$/.test(fraction)) refuse(literal, "needs plain digits after its point.");
  return {
    digits: ungroup(whole, literal) + (fraction ?? ""),
    exponent: BigInt(exponent ?? 0) - BigInt(fraction?.length ?? 0),
  };
}
