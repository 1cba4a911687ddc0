import type { GateName } from "../base/family.ts";
import { scratch } from "./scratch.ts";

/** A well-formed formula as postfix bytes. Trees can be millions deep, so nothing recurses on one. */
export type Postfix = Uint8Array;

// ASCII, so that postfix bytes are nearly their own text.
export const ONE = 0x31;
/** The leaf −1, as "~". */
export const MINUS_ONE = 0x7e;
export const ADD = 0x2b;
export const SUBTRACT = 0x2d;
export const MULTIPLY = 0x2a;
export const POWER = 0x5e;
/** `x` and `2` for 1+1. They are read and written, but never part of a `Postfix`. */
export const TWO = 0x78;
export const DIGIT_TWO = 0x32;

/** Up to here, a sum of ones is a shortest formula with any gates. */
export const LARGEST_PLAIN_NUMERAL = 5;

export function isGate(token: number): boolean {
  return token === ADD || token === MULTIPLY || token === POWER || token === SUBTRACT;
}

/** Leaves bind tightest. */
export function precedence(token: number): number {
  return token === ADD || token === SUBTRACT ? 1 : token === MULTIPLY ? 2 : token === POWER ? 3 : 4;
}

const GATE_TOKENS = { add: ADD, mul: MULTIPLY, pow: POWER };

/** As the module takes a root: a gate, or 0 for any. */
export function rootToken(root: GateName | undefined): number {
  return root === undefined ? 0 : GATE_TOKENS[root];
}

export function onesOf(formula: Postfix): number {
  return (formula.length + 1) / 2;
}

/** Whether the leaf 1 is an operand of * or ^, as it is in no family's formulas. */
export function hasUnitOperand(formula: Postfix): boolean {
  const operands = new Uint8Array(scratch(onesOf(formula)));
  let height = 0;
  for (const token of formula) {
    if (isGate(token)) height -= 2;
    if ((token === MULTIPLY || token === POWER) && (operands[height] === ONE || operands[height + 1] === ONE))
      return true;
    operands[height++] = token;
  }
  return false;
}

export function depthOf(formula: Postfix): number {
  // Read backwards, each gate leaves its left operand waiting at the depth below it.
  const waiting = new Int32Array(scratch(4 * onesOf(formula)), 0, onesOf(formula));
  let height = 0;
  let depth = 0;
  let deepest = 0;
  for (let at = formula.length - 1; at > 0; at--) {
    if (isGate(formula[at])) waiting[height++] = ++depth;
    else depth = waiting[--height];
    if (depth > deepest) deepest = depth;
  }
  return deepest;
}

/** log₂ of a gate's value, from those of its positive operands. NaN for a difference, which may cancel. */
export function logOfGate(gate: number, left: number, right: number): number {
  if (gate === SUBTRACT) return Number.NaN;
  if (gate === ADD) return Math.max(left, right) + Math.log2(1 + 2 ** -Math.abs(left - right));
  return gate === MULTIPLY ? left + right : left * 2 ** right;
}
