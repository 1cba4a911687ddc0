// A circuit as a list of nodes: read from a user, or made from a formula.

import { InvalidInputError, quote } from "../../base/errors.ts";
import { type Limits, limitError } from "../../base/limits.ts";
import type { TreeGate } from "../../syntax/arrays.ts";
import { isGate, ONE, type Postfix } from "../../syntax/tokens.ts";

/** A leaf, or a gate on two earlier nodes, given by their indices. */
export type CircuitNode = 1 | -1 | [gate: TreeGate, left: number, right: number];

const EXAMPLE = '[1, ["+", 0, 0], ["*", 1, 1]]';

function checkSize(nodes: number, limits: Limits): void {
  if (nodes > limits.circuitSize) throw limitError(limits, "circuitSize", "The circuit is too large");
}

/** The marks bound what the parser will build, so text that is too large is never parsed. */
function parseList(text: string, limits: Limits): unknown {
  let lists = 0;
  let commas = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "[" || text[at] === "{") lists++;
    else if (text[at] === ",") commas++;
  }
  checkSize(Math.max(lists - 1, commas / 3), limits);
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidInputError(`${quote(text)} is not JSON. Give a list such as ${EXAMPLE}.`);
  }
}

function readNode(raw: unknown, earlier: CircuitNode[]): CircuitNode {
  if (raw === 1 || raw === -1) return raw;
  const fault = (problem: string): Error => new InvalidInputError(`node ${earlier.length} ${problem}`);
  if (!Array.isArray(raw) || raw.length !== 3) {
    throw fault(`is ${quote(raw)}, which is not a node. A node is 1, -1 or [gate, left index, right index].`);
  }
  const [gate, left, right] = raw;
  if (gate !== "+" && gate !== "*" && gate !== "^") throw fault(`has the gate ${quote(gate)}. Use "+", "*" or "^".`);
  for (const operand of [left, right]) {
    if (!Number.isInteger(operand) || operand < 0 || operand >= earlier.length) {
      throw fault(`has the operand ${quote(operand)}. Give the index of an earlier node as a number, counting from 0.`);
    }
    if (gate !== "+" && earlier[operand] === 1) {
      throw fault(`has the leaf 1 as an operand of ${gate}, which no circuit allows. Leave that step out.`);
    }
  }
  return [gate, left, right];
}

/** Reads a list, or its JSON text. */
export function readNodes(raw: unknown, limits: Limits): CircuitNode[] {
  const list = typeof raw === "string" ? parseList(raw, limits) : raw;
  if (!Array.isArray(list) || list.length === 0) {
    throw new InvalidInputError(`a circuit is a list of one or more nodes. Give one such as ${EXAMPLE}.`);
  }
  checkSize(list.length, limits);
  const nodes: CircuitNode[] = [];
  for (const item of list) nodes.push(readNode(item, nodes));
  return nodes;
}

/** One node for each distinct subformula, in the order in which they first end in postfix. */
export function shareSubformulas(formula: Postfix, limits: Limits): CircuitNode[] {
  const nodes: CircuitNode[] = [];
  const known = new Map<number, number>();
  const operands = new Int32Array((formula.length + 1) / 2);
  let height = 0;
  for (const token of formula) {
    const right = isGate(token) ? operands[--height] : 0;
    const left = isGate(token) ? operands[--height] : 0;
    // Below 2^53, since the widest limit is below 2^23.
    const key = (left * limits.circuitSize + right) * 128 + token;
    let index = known.get(key);
    if (index === undefined) {
      index = nodes.length;
      checkSize(index + 1, limits);
      known.set(key, index);
      nodes.push(isGate(token) ? [String.fromCharCode(token) as TreeGate, left, right] : token === ONE ? 1 : -1);
    }
    operands[height++] = index;
  }
  return nodes;
}

export function circuitDepth(nodes: CircuitNode[]): number {
  const depths = new Int32Array(nodes.length);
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
