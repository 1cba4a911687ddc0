// The record of a normalization: the whole formula after each rewriting.

import { type Limits, within } from "../base/limits.ts";
import type { Budget } from "../module/budget.ts";
import { fromText, type PostfixText, toText } from "../syntax/text.ts";
import type { Postfix } from "../syntax/tokens.ts";
import type { Output } from "../syntax/write/output.ts";
import type { WrittenFormula } from "../syntax/write/write.ts";
import { binaryForm, goodstein } from "./binary.ts";
import type { Terms } from "./terms.ts";

export type NormalizeRule = "collect" | "distribute" | "carry" | "raise" | "expand" | "factor";

export interface NormalizeStep<Formula = WrittenFormula> {
  rule: NormalizeRule;
  formula: Formula;
}

const STEP_WORK = 1000;
const WORK_PER_NODE = 50;

/** Follows the evaluation of a formula in postfix order. The top operand is the one being rewritten. */
export class Steps {
  readonly list: NormalizeStep[] = [];
  readonly #source: PostfixText;
  readonly #output: Output;
  readonly #budget: Budget;
  readonly #limits: Limits;
  readonly #operands: PostfixText[] = [];
  #read = 0;

  constructor(formula: Postfix, output: Output, budget: Budget, limits: Limits) {
    this.#source = toText(formula);
    this.#output = output;
    this.#budget = budget;
    this.#limits = limits;
  }

  /** Takes the next token, before any rewriting at it. */
  advance(): void {
    const token = this.#source[this.#read++];
    const [left, right] = token === "1" ? ["", ""] : this.#operands.splice(-2);
    this.#operands.push(left + right + token);
  }

  textOf(terms: Terms): PostfixText {
    return toText(binaryForm(terms, goodstein, this.#output));
  }

  /** Replaces the top operand. A rule that changes nothing is no step. */
  rewrite(rule: NormalizeRule, operand: PostfixText): void {
    this.#budget.spend(STEP_WORK + WORK_PER_NODE * operand.length);
    const top = this.#operands.length - 1;
    if (this.#operands[top] === operand) return;
    this.#operands[top] = operand;
    within(this.#limits, "items", this.list.length + 1, "The number of steps");
    const formula = fromText(this.#operands.join("") + this.#source.slice(this.#read));
    this.list.push({ rule, formula: this.#output.write(formula) });
  }
}
