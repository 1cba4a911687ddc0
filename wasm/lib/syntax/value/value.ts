// The exact value of a formula. Small integers stay floats. A large value defers the small sums and
// products applied to it, so a chain of a million of them touches the large number only now and then.

import { type Limits, limitError } from "../../base/limits.ts";
import type { Report } from "../../base/stepwise.ts";
import { ADD, logOfGate, MINUS_ONE, ONE, POWER, type Postfix, SUBTRACT } from "../tokens.ts";
import { Arithmetic, type Fraction, valueTooLarge, wholeFraction } from "./arithmetic.ts";

/** fraction·scale + shift. */
interface Deferred {
  fraction: Fraction;
  scale: number;
  shift: number;
}

type Value = number | Deferred;

/** So many values of the largest size may wait for their gates at once. */
export const MOST_LARGE_VALUES = 32;

/** Refuses a tower from logarithms alone. Parts with a minus in them may cancel, so they are NaN here and checked as they come. */
function refuseTallTowers(formula: Postfix, limits: Limits): void {
  const mostBits = limits.valueDigits * Math.log2(10);
  const logs: number[] = [];
  let height = 0;
  for (const token of formula) {
    if (token === ONE || token === MINUS_ONE) {
      logs[height++] = token === ONE ? 0 : Number.NaN;
      continue;
    }
    const right = logs[--height];
    const left = logs[height - 1];
    logs[height - 1] = logOfGate(token, left, right);
    if (logs[height - 1] > mostBits) throw valueTooLarge(limits);
  }
}

/** The result, if floats can give it exactly. May change `left` or `right`. */
function applyCheaply(gate: number, left: Value, right: Value): Value | undefined {
  if (gate === POWER)
    return typeof left === "number" && typeof right === "number" ? smallPower(left, right) : undefined;
  const [large, small] = typeof right === "number" ? [left, right] : [right, left];
  if (typeof small !== "number") return undefined;
  if (typeof large === "number") {
    const result = gate === ADD ? large + small : large * small;
    return Number.isSafeInteger(result) ? result : undefined;
  }
  const scale = gate === ADD ? large.scale : large.scale * small;
  const shift = gate === ADD ? large.shift + small : large.shift * small;
  if (!Number.isSafeInteger(scale) || !Number.isSafeInteger(shift)) return undefined;
  large.scale = scale;
  large.shift = shift;
  return large;
}

/** By products, since `**` on floats is not promised to be exact. */
function smallPower(base: number, exponent: number): number | undefined {
  if (exponent < 0 || exponent > 52) return undefined;
  let power = 1;
  for (let done = 0; done < exponent; done++) power *= base;
  return Number.isSafeInteger(power) ? power : undefined;
}

function settle(value: Value, arithmetic: Arithmetic): Fraction {
  if (typeof value === "number") return wholeFraction(value);
  const { fraction, scale, shift } = value;
  const scaled = scale === 1 ? fraction : arithmetic.multiply(fraction, wholeFraction(scale));
  return shift === 0 ? scaled : arithmetic.add(scaled, wholeFraction(shift));
}

function applyExactly(gate: number, left: Value, right: Value, arithmetic: Arithmetic): Deferred {
  const fraction = arithmetic.apply(gate, settle(left, arithmetic), settle(right, arithmetic));
  return { fraction, scale: 1, shift: 0 };
}

function negated(value: Value): Value {
  return typeof value === "number" ? -value : { ...value, scale: -value.scale, shift: -value.shift };
}

function bitsOf(value: Value): number {
  return typeof value === "number" ? 0 : value.fraction.bits;
}

export function evaluateFormula(formula: Postfix, limits: Limits, report?: Report): Fraction {
  if (formula.includes(POWER)) refuseTallTowers(formula, limits);
  const arithmetic = new Arithmetic(limits, report);
  const mostHeldBits = MOST_LARGE_VALUES * limits.valueDigits * Math.log2(10);
  const values: Value[] = [];
  let heldBits = 0;
  for (const token of formula) {
    if (token === ONE || token === MINUS_ONE) {
      values.push(token === ONE ? 1 : -1);
      continue;
    }
    const gate = token === SUBTRACT ? ADD : token;
    const right = token === SUBTRACT ? negated(values.pop() as Value) : (values.pop() as Value);
    const left = values.pop() as Value;
    const result = applyCheaply(gate, left, right) ?? applyExactly(gate, left, right, arithmetic);
    heldBits += bitsOf(result) - bitsOf(left) - bitsOf(right);
    if (heldBits > mostHeldBits)
      throw limitError(limits, "valueDigits", "The formula holds too many large values at once");
    values.push(result);
  }
  return settle(values[0], arithmetic);
}
