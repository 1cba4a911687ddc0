import type { Limits } from "../../base/limits.ts";
import { depthOf, onesOf, type Postfix } from "../tokens.ts";
import type { TreeBuilder } from "./write.ts";
import { checkOutput, type Spelling, type WrittenFormula, writeFormula } from "./write.ts";

export interface Measured {
  formula: WrittenFormula;
  ones: number;
  size: number;
  depth: number;
}

interface Writer {
  limits: Limits;
  buildTree: TreeBuilder;
}

/** Writes an answer's formulas, whose sizes are known only as they come, within the limit on output. */
export class Output {
  readonly #spelling: Spelling;
  readonly #writer: Writer;
  #formulas = 0;
  #ones = 0;

  constructor(spelling: Spelling, writer: Writer) {
    this.#spelling = spelling;
    this.#writer = writer;
  }

  /** Refuses if one more formula, of so many ones, would not fit. */
  expect(ones: number): void {
    const count = this.#formulas + 1;
    checkOutput(count, Math.ceil((this.#ones + ones) / count), this.#spelling, this.#writer.limits);
  }

  /** Counts a formula of so many ones as written. */
  reserve(ones: number): void {
    this.expect(ones);
    this.#formulas++;
    this.#ones += ones;
  }

  write(formula: Postfix): WrittenFormula {
    this.reserve(onesOf(formula));
    return writeFormula(formula, this.#spelling, this.#writer.buildTree);
  }

  measure(formula: Postfix): Measured {
    return { formula: this.write(formula), ones: onesOf(formula), size: formula.length, depth: depthOf(formula) };
  }
}
