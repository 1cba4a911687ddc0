import type { Postfix } from "../formula/tokens.ts";

/** Postfix bytes as a string, in which small formulas are cheap to join and to remember. */
export type PostfixText = string;

export const X: PostfixText = "11+";

const encoder = new TextEncoder();
const ascii = new TextDecoder();

export function fromText(text: PostfixText): Postfix {
  return encoder.encode(text);
}

export function toText(formula: Postfix): PostfixText {
  return ascii.decode(formula);
}
