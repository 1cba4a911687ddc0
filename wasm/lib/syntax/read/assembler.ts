// Collects the postfix bytes of a formula that is being read, and enforces what all notations share.

import { InvalidInputError } from "../../base/errors.ts";
import { type Limits, limitError } from "../../base/limits.ts";
import { Stack } from "../stack.ts";
import { ADD, ONE, type Postfix, TWO } from "../tokens.ts";
import { syntaxError } from "./scanner.ts";

export class Assembler {
  readonly #limits: Limits;
  readonly #bytes = new Stack(Uint8Array);
  /** The top token of each finished operand. */
  readonly #operands = new Stack(Uint8Array);

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get operands(): number {
    return this.#operands.length;
  }

  leaf(token: number): void {
    if (token === TWO) {
      this.#bytes.push(ONE);
      this.#bytes.push(ONE);
    }
    this.#emit(token === TWO ? ADD : token);
  }

  /** Needs two operands. `position` is undefined for a tree that is not text. */
  gate(token: number, position?: number): void {
    const right = this.#operands.pop();
    const left = this.#operands.pop();
    if (token !== ADD && (left === ONE || right === ONE)) {
      const problem = `the leaf 1 is an operand of ${String.fromCharCode(token)}, which no formula allows. Leave that step out.`;
      throw position === undefined ? new InvalidInputError(problem) : syntaxError(problem, position);
    }
    this.#emit(token);
  }

  /** Refuses a formula as soon as its open brackets or gates show it to be too large. */
  checkSize(nodes: number): void {
    if (nodes > this.#limits.formulaSize) throw limitError(this.#limits, "formulaSize", "The formula is too large");
  }

  finish(): Postfix {
    return this.#bytes.items.subarray(0, this.#bytes.length);
  }

  #emit(token: number): void {
    this.#bytes.push(token);
    this.#operands.push(token);
    this.checkSize(this.#bytes.length);
  }
}
