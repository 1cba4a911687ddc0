// A circuit as a list of nodes: made from a formula, and measured.

import { free, newBuffer } from "../../base/buffers.ts";
import type { Limits } from "../../base/limits.ts";
import type { TreeGate } from "../../syntax/arrays.ts";
import type { CircuitNode } from "../../syntax/circuit.ts";
import { checkCircuitSize } from "../../syntax/circuit.ts";
import { scratch } from "../../syntax/scratch.ts";
import { isGate, ONE, onesOf, type Postfix } from "../../syntax/tokens.ts";

const MIX = 0x9e3779b1;

/** One node for each distinct subformula, in the order in which they first end in postfix. */
export function shareSubformulas(formula: Postfix, limits: Limits): CircuitNode[] {
  const nodes: CircuitNode[] = [];
  // A hash table of each node's index plus 1, at most half full. A Map would take more room than the nodes.
  const bits = 1 + Math.ceil(Math.log2(1 + Math.min(formula.length, limits.circuitSize)));
  const known = new Int32Array(newBuffer(4 * 2 ** bits));
  const operands = new Int32Array(scratch(4 * onesOf(formula)), 0, onesOf(formula));
  let height = 0;
  for (const token of formula) {
    const right = isGate(token) ? operands[--height] : 0;
    const left = isGate(token) ? operands[--height] : 0;
    const gate = String.fromCharCode(token) as TreeGate;
    const leaf = token === ONE ? 1 : -1;
    const isSame = (node: CircuitNode): boolean =>
      typeof node === "number"
        ? !isGate(token) && node === leaf
        : node[0] === gate && node[1] === left && node[2] === right;
    let slot = Math.imul(Math.imul(left, MIX) + right * 128 + token, MIX) >>> (32 - bits);
    while (known[slot] > 0 && !isSame(nodes[known[slot] - 1])) slot = (slot + 1) % known.length;
    if (known[slot] === 0) {
      checkCircuitSize(nodes.length + 1, limits);
      known[slot] = nodes.push(isGate(token) ? [gate, left, right] : leaf);
    }
    operands[height++] = known[slot] - 1;
  }
  free(known.buffer);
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
