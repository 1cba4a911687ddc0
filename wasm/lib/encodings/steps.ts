// The record of a normalization: the whole formula after each rewriting.

import { type Limits, within } from "../base/limits.ts";
import type { Budget } from "../module/budget.ts";
import { fromText, type PostfixText, toText } from "../syntax/text.ts";
import type { Postfix } from "../syntax/tokens.ts";
import type { Room } from "./binary.ts";
import { binaryForm, goodstein } from "./binary.ts";
import type { Terms } from "./terms.ts";

export const NORMALIZE_RULES = ["collect", "distribute", "carry", "raise", "expand", "factor"] as const;
type Rule = (typeof NORMALIZE_RULES)[number];

const STEP_WORK = 1000;
const WORK_PER_NODE = 50;

/** Follows the evaluation of a formula in postfix order. The top operand is the one being rewritten. */
export class Steps {
  readonly #source: PostfixText;
  readonly #room: Room;
  readonly #onStep: (rule: Rule, formula: Postfix) => void;
  readonly #budget: Budget;
  readonly #limits: Limits;
  readonly #operands: PostfixText[] = [];
  #read = 0;
  #count = 0;

  constructor(
    formula: Postfix,
    room: Room,
    budget: Budget,
    limits: Limits,
    onStep: (rule: Rule, formula: Postfix) => void,
  ) {
    this.#source = toText(formula);
    this.#room = room;
    this.#onStep = onStep;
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
    return toText(binaryForm(terms, goodstein, this.#room));
  }

  /** Replaces the top operand. A rule that changes nothing is no step. */
  rewrite(rule: Rule, operand: PostfixText): void {
    this.#budget.spend(STEP_WORK + WORK_PER_NODE * operand.length);
    const top = this.#operands.length - 1;
    if (this.#operands[top] === operand) return;
    this.#operands[top] = operand;
    within(this.#limits, "items", ++this.#count, "The number of steps");
    const formula = fromText(this.#operands.join("") + this.#source.slice(this.#read));
    this.#onStep(rule, formula);
  }
}
