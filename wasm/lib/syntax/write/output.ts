import type { Context } from "../../operations/declaration/operation.ts";
import { depthOf, onesOf, type Postfix } from "../tokens.ts";
import { checkOutput, type Spelling, type WrittenFormula, writeFormula } from "./write.ts";

export interface Encoding<Formula = WrittenFormula> {
  formula: Formula;
  ones: number;
  size: number;
  depth: number;
}

/** Writes an answer's formulas, whose sizes are known only as they come, within the limit on output. */
export class Output {
  readonly #spelling: Spelling;
  readonly #context: Context;
  #formulas = 0;
  #ones = 0;

  constructor(spelling: Spelling, context: Context) {
    this.#spelling = spelling;
    this.#context = context;
  }

  /** Refuses if one more formula, of so many ones, would not fit. */
  expect(ones: number): void {
    const count = this.#formulas + 1;
    checkOutput(count, Math.ceil((this.#ones + ones) / count), this.#spelling, this.#context.limits);
  }

  /** Counts a formula of so many ones as written. */
  reserve(ones: number): void {
    this.expect(ones);
    this.#formulas++;
    this.#ones += ones;
  }

  write(formula: Postfix): WrittenFormula {
    this.reserve(onesOf(formula));
    return writeFormula(formula, this.#spelling, this.#context.buildTree);
  }

  measure(formula: Postfix): Encoding {
    return { formula: this.write(formula), ones: onesOf(formula), size: formula.length, depth: depthOf(formula) };
  }
}
