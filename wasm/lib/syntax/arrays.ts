import { DIGIT_TWO, isGate, MINUS_ONE, type Postfix, TWO } from "./tokens.ts";

export type TreeGate = "+" | "-" | "*" | "^";
/** The paper's notation: `["+", 1, 1]`. */
export type Tree = 1 | -1 | "x" | 2 | [gate: TreeGate, left: Tree, right: Tree];

export function leafOf(token: number): Tree {
  return token === TWO ? "x" : token === DIGIT_TWO ? 2 : token === MINUS_ONE ? -1 : 1;
}

export function toArrays(formula: Postfix): Tree {
  const operands: Tree[] = [];
  let height = 0;
  for (const token of formula) {
    if (isGate(token)) {
      height--;
      operands[height - 1] = [String.fromCharCode(token) as TreeGate, operands[height - 1], operands[height]];
    } else {
      operands[height++] = leafOf(token);
    }
  }
  return operands[0];
}
