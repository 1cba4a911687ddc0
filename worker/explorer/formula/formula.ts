// A formula in the browser, read and written by the library's own parser and printers.

import { chooseLimits } from "../../../wasm/lib/base/limits.ts";
import { parseFormula } from "../../../wasm/lib/syntax/read/parse.ts";
import { ADD, isGate, MULTIPLY, ONE, type Postfix } from "../../../wasm/lib/syntax/tokens.ts";
import { writeFormula } from "../../../wasm/lib/syntax/write/write.ts";

/** A gate's value if it is an integer that a float holds exactly, and NaN if not. */
export function smallValue(gate: number, left: number, right: number): number {
  if (gate === ADD || gate === MULTIPLY) {
    const value = gate === ADD ? left + right : left * right;
    return Number.isSafeInteger(value) ? value : Number.NaN;
  }
  if (!(right >= 0 && Math.abs(left) ** right < 2 ** 52) || Number.isNaN(left)) return Number.NaN;
  // The float power may be an ulp out.
  return Math.abs(left) <= 1 ? left ** right : Number(BigInt(left) ** BigInt(right));
}

/** A node is its index in postfix order. */
export class Formula {
  readonly tokens: Postfix;
  /** NaN where a value is not small. */
  readonly values: Float64Array;
  readonly usesX: boolean;
  /** Where each node's subtree starts. */
  readonly #starts: Int32Array;

  constructor(text: string, two: string | undefined) {
    this.tokens = parseFormula(text, chooseLimits());
    this.usesX = two === "x";
    this.values = new Float64Array(this.tokens.length);
    this.#starts = new Int32Array(this.tokens.length);
    for (let node = 0; node < this.tokens.length; node++) {
      const token = this.tokens[node];
      if (isGate(token)) {
        const [left, right] = this.operands(node);
        this.#starts[node] = this.#starts[left];
        this.values[node] = smallValue(token, this.values[left], this.values[right]);
      } else {
        this.#starts[node] = node;
        this.values[node] = token === ONE ? 1 : -1;
      }
    }
  }

  get root(): number {
    return this.tokens.length - 1;
  }

  operands(gate: number): [left: number, right: number] {
    return [this.#starts[gate - 1] - 1, gate - 1];
  }

  ones(node = this.root): number {
    return (node - this.#starts[node]) / 2 + 1;
  }

  isX(node: number): boolean {
    return this.usesX && this.tokens[node] === ADD && this.tokens[node - 1] === ONE && this.tokens[node - 2] === ONE;
  }

  write(notation: "infix" | "latex"): string {
    return String(writeFormula(this.tokens, { notation, two: this.usesX ? "x" : "1+1" }, () => ""));
  }
}
