// Reads a formula in whichever notation it is in.

import { InvalidInputError, quote } from "../../base/errors.ts";
import type { Limits } from "../../base/limits.ts";
import { ADD, isGate, MINUS_ONE, MULTIPLY, ONE, POWER, type Postfix, TWO } from "../tokens.ts";
import { Assembler } from "./assembler.ts";
import { parseInfix } from "./parse-infix.ts";
import { parsePostfix, parsePrefix, startsTree, takeLeaf } from "./parse-polish.ts";
import { Scanner } from "./scanner.ts";

const LEAVES = new Map<unknown, number>([
  [1, ONE],
  [1n, ONE],
  ["1", ONE],
  [-1, MINUS_ONE],
  [-1n, MINUS_ONE],
  ["-1", MINUS_ONE],
  ["x", TWO],
]);
const GATES = new Map<unknown, number>([
  ["+", ADD],
  ["*", MULTIPLY],
  ["^", POWER],
]);

/** Postfix starts with two leaves and ends with a gate. An unfinished infix formula does only the latter. */
function isPostfix(text: string): boolean {
  const scanner = new Scanner(text);
  return isGate(scanner.lastToken) && takeLeaf(scanner) !== undefined && takeLeaf(scanner) !== undefined;
}

function parseText(text: string, assembler: Assembler): void {
  const scanner = new Scanner(text);
  if (startsTree(scanner.token) || isGate(scanner.token)) parsePrefix(scanner, assembler);
  else if (isPostfix(text)) parsePostfix(scanner, assembler);
  else parseInfix(scanner, assembler);
}

function parseArrays(tree: unknown, assembler: Assembler): void {
  const nodes = [tree];
  // For each entry of `nodes`: 0 for a subtree still to read, or the gate that closes one.
  const closes = [0];
  while (nodes.length > 0) {
    const node = nodes.pop();
    const closing = closes.pop();
    const leaf = LEAVES.get(node);
    const gate = Array.isArray(node) && node.length === 3 ? GATES.get(node[0]) : undefined;
    if (closing) assembler.gate(closing);
    else if (leaf) assembler.leaf(leaf);
    else if (gate && Array.isArray(node)) {
      nodes.push(node, node[2], node[1]);
      closes.push(gate, 0, 0);
      assembler.checkSize(nodes.length);
    } else
      throw new InvalidInputError(
        `${quote(node)} is not a tree. A tree is 1, or [gate, left, right] with "+", "*" or "^".`,
      );
  }
}

export function parseFormula(raw: unknown, limits: Limits): Postfix {
  const assembler = new Assembler(limits);
  if (typeof raw === "string") parseText(raw, assembler);
  else parseArrays(raw, assembler);
  return assembler.finish();
}
