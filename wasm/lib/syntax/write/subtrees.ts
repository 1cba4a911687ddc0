import { newBuffer } from "../../base/buffers.ts";
import { Stack } from "../stack.ts";
import type { Postfix } from "../tokens.ts";
import { ADD, isGate, ONE, SUBTRACT } from "../tokens.ts";

/** The subtrees of a formula, each named by the index of its top token. */
export class Subtrees {
  readonly formula: Postfix;
  readonly starts: Int32Array;

  constructor(formula: Postfix) {
    this.formula = formula;
    this.starts = new Int32Array(newBuffer(4 * formula.length));
    for (let at = 0; at < formula.length; at++) this.starts[at] = isGate(formula[at]) ? this.starts[this.left(at)] : at;
  }

  /** The right operand is `node - 1`. */
  left(node: number): number {
    return this.starts[node - 1] - 1;
  }

  size(node: number): number {
    return node + 1 - this.starts[node];
  }

  tokens(node: number): Postfix {
    return this.formula.subarray(this.starts[node], node + 1);
  }

  /** n if the subtree is a sum of n ≤ `most` ones, and otherwise 0. */
  sumOfOnes(node: number, most: number): number {
    if (this.size(node) >= 2 * most) return 0;
    for (let at = this.starts[node]; at <= node; at++)
      if (this.formula[at] !== ONE && this.formula[at] !== ADD) return 0;
    return (this.size(node) + 1) / 2;
  }

  /** Visits, from the left, the operands of a run of gates that `opens`. One right of a − is not opened. */
  flatten(top: number, opens: (token: number) => boolean, visit: (node: number, isSubtracted: boolean) => void): void {
    const waiting = new Stack(Int32Array);
    for (waiting.push(top); waiting.length > 0; ) {
      const node = waiting.pop();
      if (node < 0) visit(~node, true);
      else if (!opens(this.formula[node])) visit(node, false);
      else {
        waiting.push(this.formula[node] === SUBTRACT ? ~(node - 1) : node - 1);
        waiting.push(this.left(node));
      }
    }
  }
}
