// The top of a formula, as much as there is room for. What is drawn is bounded, however large the formula.

import { isGate, TWO } from "../../../wasm/lib/formula/tokens.ts";
import type { Formula } from "./formula.ts";

export interface Part {
  node: number;
  token: number;
  depth: number;
  /** None for a leaf, or for a gate that is folded. */
  children: Part[];
}

export const isFolded = ({ token, children }: Part): boolean => isGate(token) && children.length === 0;

/** Opens gates level by level. Gives the parts with each parent before its children. */
export function fold(formula: Formula, root: number, mostEnds: number, mostDepth = mostEnds): Part[] {
  const partOf = (node: number, depth: number): Part => ({
    node,
    token: formula.isX(node) ? TWO : formula.tokens[node],
    depth,
    children: [],
  });
  const parts = [partOf(root, 0)];
  for (const part of parts) {
    if (parts.length >= 2 * mostEnds - 1 || part.depth === mostDepth) break;
    if (!isGate(part.token)) continue;
    part.children = formula.operands(part.node).map((node) => partOf(node, part.depth + 1));
    parts.push(...part.children);
  }
  return parts;
}
