// A circuit as a list of nodes: made from a formula, and measured.

import { newBuffer } from "../../base/buffers.ts";
import type { Limits } from "../../base/limits.ts";
import type { TreeGate } from "../../syntax/arrays.ts";
import type { CircuitNode } from "../../syntax/circuit.ts";
import { checkCircuitSize } from "../../syntax/circuit.ts";
import { scratch } from "../../syntax/scratch.ts";
import { isGate, ONE, onesOf, type Postfix } from "../../syntax/tokens.ts";

/** One node for each distinct subformula, in the order in which they first end in postfix. */
export function shareSubformulas(formula: Postfix, limits: Limits): CircuitNode[] {
  const nodes: CircuitNode[] = [];
  const known = new Map<number, number>();
  const operands = new Int32Array(scratch(4 * onesOf(formula)), 0, onesOf(formula));
  let height = 0;
  for (const token of formula) {
    const right = isGate(token) ? operands[--height] : 0;
    const left = isGate(token) ? operands[--height] : 0;
    // Below 2^53, since the widest limit is below 2^23.
    const key = (left * limits.circuitSize + right) * 128 + token;
    let index = known.get(key);
    if (index === undefined) {
      index = nodes.length;
      checkCircuitSize(index + 1, limits);
      known.set(key, index);
      nodes.push(isGate(token) ? [String.fromCharCode(token) as TreeGate, left, right] : token === ONE ? 1 : -1);
    }
    operands[height++] = index;
  }
  return nodes;
}

export function circuitDepth(nodes: CircuitNode[]): number {
  const depths = new Int32Array(newBuffer(4 * nodes.length));
  for (const [index, node] of nodes.entries()) {
    if (typeof node !== "number") depths[index] = 1 + Math.max(depths[node[1]], depths[node[2]]);
  }
  return depths.reduce((deepest, depth) => Math.max(deepest, depth));
}

/** For each node the last gate that reads it, or 0 if it is an output. */
export function lastConsumers(nodes: CircuitNode[]): Int32Array {
  const consumers = new Int32Array(nodes.length);
  for (const [index, node] of nodes.entries()) {
    if (typeof node !== "number") consumers[node[1]] = consumers[node[2]] = index;
  }
  return consumers;
}
