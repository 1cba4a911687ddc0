// A formula in the browser, read and written by the library's own parser and printers.

import type { Family } from "../../../wasm/lib/base/family.ts";
import { MUL, POW, SUB } from "../../../wasm/lib/base/family.ts";
import { chooseLimits } from "../../../wasm/lib/base/limits.ts";
import { readGatesWithSub } from "../../../wasm/lib/operations/parameters/gates.ts";
import { parseFormula } from "../../../wasm/lib/syntax/read/parse.ts";
import { ADD, isGate, ONE, onesOf, POWER, type Postfix, SUBTRACT } from "../../../wasm/lib/syntax/tokens.ts";
import { writeFormula } from "../../../wasm/lib/syntax/write/write.ts";

/** A gate's value if it is an integer that a float holds exactly, and NaN if not. */
export function smallValue(gate: number, left: number, right: number): number {
  if (gate !== POWER) {
    const value = gate === ADD ? left + right : gate === SUBTRACT ? left - right : left * right;
    return Number.isSafeInteger(value) ? value : Number.NaN;
  }
  if (!(right >= 0 && Math.abs(left) ** right < 2 ** 52) || Number.isNaN(left)) return Number.NaN;
  // The float power may be an ulp out.
  return Math.abs(left) <= 1 ? left ** right : Number(BigInt(left) ** BigInt(right));
}

/** How a formula is written. `gates` is the page's setting, and `numerals` its switch: "true", "false", or else by length. */
export interface Look {
  two?: string;
  gates?: string;
  numerals?: string;
}

/** With more ones than this, a formula is easier to read with numerals. */
const MOST_PLAIN_ONES = 20;

/** A setting that is no gate set is refused by the server, in each panel. */
export function familyOf(gates: string | undefined): Family {
  try {
    return gates === undefined ? MUL | POW : readGatesWithSub(gates);
  } catch {
    return MUL | POW;
  }
}

/** A node is its index in postfix order. */
export class Formula {
  readonly tokens: Postfix;
  /** NaN where a value is not small. */
  readonly values: Float64Array;
  readonly usesX: boolean;
  readonly usesNumerals: boolean;
  readonly #gates: Family;
  /** Where each node's subtree starts. */
  readonly #starts: Int32Array;

  /** Text is as the API writes it, in infix. */
  constructor(formula: string | Postfix, { two, gates, numerals }: Look, mostPlainOnes = MOST_PLAIN_ONES) {
    this.tokens = typeof formula === "string" ? parseFormula(formula, chooseLimits(), MUL | POW | SUB) : formula;
    this.usesX = two === "x";
    this.usesNumerals = numerals === "true" || (numerals !== "false" && onesOf(this.tokens) > mostPlainOnes);
    this.#gates = familyOf(gates);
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

  /** Without numerals, the text keeps the tree. */
  write(notation: "infix" | "latex", numerals = this.usesNumerals): string {
    const two = this.usesX && !numerals ? "x" : "1+1";
    return String(writeFormula(this.tokens, { notation, two, numerals, gates: this.#gates }, () => ""));
  }
}
