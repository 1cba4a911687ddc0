// A tree that is given as nested arrays.

import { InvalidInputError, quote } from "../../base/errors.ts";
import { Stack } from "../stack.ts";
import { isGate, MINUS_ONE, ONE, TWO } from "../tokens.ts";
import type { Assembler } from "./assembler.ts";

function gateOf(node: unknown): number | undefined {
  const gate =
    Array.isArray(node) && node.length === 3 && typeof node[0] === "string" && node[0].length === 1
      ? node[0].charCodeAt(0)
      : 0;
  return isGate(gate) ? gate : undefined;
}

function readLeaf(node: unknown, assembler: Assembler): void {
  const text = typeof node === "string" || typeof node === "bigint" || Number.isSafeInteger(node) ? String(node) : "";
  if (node === 1) assembler.leaf(ONE);
  else if (text === "x" || text === "-1") assembler.leaf(text === "x" ? TWO : MINUS_ONE);
  else if (/^\d+$/.test(text)) assembler.numeral(text);
  else
    throw new InvalidInputError(
      `${quote(node)} is not a tree. A tree is 1, or [gate, left, right] with "+", "-", "*" or "^".`,
    );
}

export function parseArrays(tree: unknown, assembler: Assembler): void {
  /** The gates from the root down to the node, and for each whether the node is in its right operand. */
  const path: unknown[][] = [];
  const sides = new Stack(Uint8Array);
  for (let node = tree; ; ) {
    for (; gateOf(node) !== undefined; node = (node as unknown[])[1]) {
      // A path that never ends repeats itself, and so comes to meet the node at half its depth.
      if (node === path[path.length >> 1]) throw new InvalidInputError("The tree holds itself. Give one that ends.");
      assembler.checkSize(2 * path.push(node as unknown[]));
      sides.push(0);
    }
    readLeaf(node, assembler);
    for (; sides.top === 1; sides.pop()) assembler.gate(gateOf(path.pop()) as number);
    if (path.length === 0) return;
    sides.push(sides.pop() + 1);
    node = path[path.length - 1][2];
  }
}
