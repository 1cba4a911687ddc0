// The exact values of a circuit's outputs. A value is dropped after its last use.

import { newBuffer } from "../../base/buffers.ts";
import { InvalidInputError } from "../../base/errors.ts";
import { type Limits, limitError } from "../../base/limits.ts";
import { log2 } from "../../base/magnitude.ts";
import type { Report } from "../../base/stepwise.ts";
import type { CircuitNode } from "../../syntax/circuit.ts";
import { logOfGate } from "../../syntax/tokens.ts";
import { Arithmetic, type Fraction, wholeFraction } from "../../syntax/value/arithmetic.ts";
import { MOST_LARGE_VALUES } from "../../syntax/value/value.ts";

const BITS_PER_DIGIT = Math.log2(10);
/** Writing in decimal costs more than computing, so the outputs together may be only so many of the largest values. */
const MOST_LARGE_OUTPUTS = 4;

/** Refuses from logarithms alone. A part with a minus in it may cancel, so it is NaN here and checked as it comes. */
function refuseLargeValues(nodes: CircuitNode[], limits: Limits): void {
  const logs = new Float64Array(newBuffer(8 * nodes.length));
  for (const [index, node] of nodes.entries()) {
    logs[index] =
      typeof node === "number" ? Math.log2(node) : logOfGate(node[0].charCodeAt(0), logs[node[1]], logs[node[2]]);
    if (logs[index] > limits.valueDigits * BITS_PER_DIGIT) {
      throw limitError(limits, "valueDigits", `The value of node ${index} is too large to write down`);
    }
  }
}

/** About as many characters as the values take. */
export function digitsOf(values: Fraction[]): number {
  return values.reduce((bits, value) => bits + log2(value.numerator) + log2(value.denominator), 0) / BITS_PER_DIGIT;
}

/** The values of the nodes that have no consumer, in order. */
export function evaluateCircuit(
  nodes: CircuitNode[],
  consumers: Int32Array,
  limits: Limits,
  report?: Report,
): Fraction[] {
  refuseLargeValues(nodes, limits);
  const arithmetic = new Arithmetic(limits, report);
  const live = new Map<number, Fraction>();
  let heldBits = 0;
  const take = (operand: number, consumer: number, isLastRead: boolean): Fraction => {
    const value = live.get(operand) as Fraction;
    if (isLastRead && consumers[operand] === consumer && live.delete(operand)) heldBits -= value.bits;
    return value;
  };
  for (const [index, node] of nodes.entries()) {
    try {
      const value =
        typeof node === "number"
          ? wholeFraction(node)
          : arithmetic.apply(
              node[0].charCodeAt(0),
              take(node[1], index, node[1] !== node[2]),
              take(node[2], index, true),
            );
      live.set(index, value);
      heldBits += value.bits;
    } catch (error) {
      throw error instanceof InvalidInputError ? new InvalidInputError(`Node ${index}: ${error.message}`) : error;
    }
    if (heldBits > MOST_LARGE_VALUES * limits.valueDigits * BITS_PER_DIGIT) {
      throw limitError(limits, "valueDigits", "The circuit holds too many large values at once");
    }
  }
  const outputs = [...live.values()];
  if (digitsOf(outputs) <= MOST_LARGE_OUTPUTS * limits.valueDigits) return outputs;
  throw limitError(limits, "valueDigits", `The outputs together are longer than ${MOST_LARGE_OUTPUTS} values may be`);
}
