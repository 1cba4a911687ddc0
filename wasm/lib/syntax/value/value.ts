// The exact value of a formula. Small integers stay floats. A large value defers the small sums and
// products applied to it, so a chain of a million of them touches the large number only now and then.

import { free, newBuffer } from "../../base/buffers.ts";
import { type Limits, limitError } from "../../base/limits.ts";
import type { Report } from "../../base/stepwise.ts";
import { ADD, logOfGate, MINUS_ONE, ONE, onesOf, POWER, type Postfix, SUBTRACT } from "../tokens.ts";
import { Arithmetic, type Fraction, valueTooLarge, wholeFraction } from "./arithmetic.ts";

/** fraction·scale + shift. */
interface Deferred {
  fraction: Fraction;
  scale: number;
  shift: number;
}

type Value = number | Deferred;

const ELSEWHERE = -(2 ** 31);

/** A stack of values. Millions may wait, so those of 32 bits stay off the heap. */
class Values {
  readonly #words: Int32Array;
  readonly #others: Value[] = [];
  #height = 0;

  constructor(most: number) {
    // Not scratch memory, which a second engine may use inside `onProgress`.
    this.#words = new Int32Array(newBuffer(4 * most));
  }

  /** Takes the last value, and ends the stack's use. */
  finish(): Value {
    const value = this.pop();
    free(this.#words.buffer);
    return value;
  }

  push(value: Value): void {
    const isWord = typeof value === "number" && Math.abs(value) < -ELSEWHERE;
    this.#words[this.#height++] = isWord ? value : ELSEWHERE;
    if (!isWord) this.#others.push(value);
  }

  pop(): Value {
    const word = this.#words[--this.#height];
    return word === ELSEWHERE ? (this.#others.pop() as Value) : word;
  }
}

/** So many values of the largest size may wait for their gates at once. */
export const MOST_LARGE_VALUES = 32;

/** Keeps a logarithm in 32 bits from being too large. */
const ROUNDED_DOWN = 1 - 2 ** -23;

/** Refuses a tower from logarithms alone. Parts with a minus in them may cancel, so they are NaN here and checked as they come. */
function refuseTallTowers(formula: Postfix, limits: Limits): void {
  const mostBits = limits.valueDigits * Math.log2(10);
  const logs = new Float32Array(newBuffer(4 * onesOf(formula)));
  let height = 0;
  for (const token of formula) {
    if (token === ONE || token === MINUS_ONE) {
      logs[height++] = token === ONE ? 0 : Number.NaN;
      continue;
    }
    const right = logs[--height];
    const left = logs[height - 1];
    logs[height - 1] = logOfGate(token, left, right) * ROUNDED_DOWN;
    if (logs[height - 1] > mostBits) throw valueTooLarge(limits);
  }
  free(logs.buffer);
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
  const values = new Values(onesOf(formula));
  let heldBits = 0;
  for (const token of formula) {
    if (token === ONE || token === MINUS_ONE) {
      values.push(token === ONE ? 1 : -1);
      continue;
    }
    const gate = token === SUBTRACT ? ADD : token;
    const right = token === SUBTRACT ? negated(values.pop()) : values.pop();
    const left = values.pop();
    const result = applyCheaply(gate, left, right) ?? applyExactly(gate, left, right, arithmetic);
    heldBits += bitsOf(result) - bitsOf(left) - bitsOf(right);
    if (heldBits > mostHeldBits)
      throw limitError(limits, "valueDigits", "The formula holds too many large values at once");
    values.push(result);
  }
  return settle(values.finish(), arithmetic);
}
