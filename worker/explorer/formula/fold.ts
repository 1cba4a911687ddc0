// The top of a formula, as much as there is room for. What is drawn is bounded, however large the formula.

import { isGate, POWER, TWO } from "../../../wasm/lib/syntax/tokens.ts";
import type { Formula } from "./formula.ts";

export interface Part {
  node: number;
  token: number;
  depth: number;
  /** How many exponents it is within. */
  height: number;
  /** None for a leaf, or for a gate that is folded. */
  children: Part[];
}

export const isFolded = ({ token, children }: Part): boolean => isGate(token) && children.length === 0;

/** Opens gates level by level. Gives the parts with each parent before its children. */
export function fold(formula: Formula, root: number, mostEnds: number, mayOpen: (part: Part) => boolean): Part[] {
  const partOf = (node: number, depth: number, height: number): Part => ({
    node,
    token: formula.isX(node) ? TWO : formula.tokens[node],
    depth,
    height,
    children: [],
  });
  const parts = [partOf(root, 0, 0)];
  for (const part of parts) {
    if (parts.length >= 2 * mostEnds - 1) break;
    if (!isGate(part.token) || !mayOpen(part)) continue;
    const [left, right] = formula.operands(part.node);
    const { depth, height, token } = part;
    part.children = [partOf(left, depth + 1, height), partOf(right, depth + 1, token === POWER ? height + 1 : height)];
    parts.push(...part.children);
  }
  return parts;
}
