// Brings a formula to Goodstein form, one gate at a time from the leaves up.

import { type PostfixText, X } from "../syntax/text.ts";
import { ADD, MULTIPLY, ONE, type Postfix } from "../syntax/tokens.ts";
import { type Hereditary, LIST_ROOM } from "./hereditary.ts";
import type { Steps } from "./steps.ts";
import { type Terms, termsOf } from "./terms.ts";

const GATE_WORK = 150;

export class Rewriter {
  readonly #arithmetic: Hereditary;
  readonly #steps: Steps | undefined;

  constructor(arithmetic: Hereditary, steps: Steps | undefined) {
    this.#arithmetic = arithmetic;
    this.#steps = steps;
  }

  /** Needs a monotone formula. */
  normalize(formula: Postfix): Terms {
    const operands: Terms[] = [];
    this.#arithmetic.budget.spend((GATE_WORK * formula.length) / 2);
    for (const token of formula) {
      this.#steps?.advance();
      let result: Terms = [0];
      if (token !== ONE) {
        const right = operands.pop() as Terms;
        const left = operands.pop() as Terms;
        this.#arithmetic.hold(-left.length - right.length - 2 * LIST_ROOM);
        if (token === ADD) result = this.#add(left, right);
        else result = token === MULTIPLY ? this.#multiply(left, right) : this.#raise(left, right);
      }
      this.#arithmetic.hold(result.length + LIST_ROOM);
      operands.push(result);
    }
    return operands[0];
  }

  #add(a: Terms, b: Terms): Terms {
    this.#steps?.rewrite("collect", this.#steps.textOf(this.#arithmetic.collect(a, b)));
    const sum = this.#arithmetic.add(a, b);
    this.#steps?.rewrite("carry", this.#steps.textOf(sum));
    return sum;
  }

  /** `after` is what the steps show as still to be done to the product. */
  #multiply(a: Terms, b: Terms, after: PostfixText = ""): Terms {
    this.#steps?.rewrite("distribute", this.#steps.textOf(this.#arithmetic.distribute(a, b)) + after);
    const product = this.#arithmetic.multiply(a, b);
    this.#steps?.rewrite("carry", this.#steps.textOf(product) + after);
    return product;
  }

  #raise(base: Terms, exponent: Terms): Terms {
    if (base.length > 1) return this.#raiseSum(base, exponent);
    const power =
      base[0] === 0 ? base : [this.#arithmetic.asExponent(this.#arithmetic.multiply(termsOf(base[0]), exponent))];
    this.#steps?.rewrite("raise", this.#steps.textOf(power));
    return power;
  }

  /** By squares, along the exponent's terms. */
  #raiseSum(base: Terms, exponent: Terms): Terms {
    const packed = this.#arithmetic.asExponent(exponent);
    const times = typeof packed === "number" ? packed : Number.POSITIVE_INFINITY;
    // The sparsest powers of a sum are those of 3, with some 0.79 terms for each unit of the exponent.
    this.#arithmetic.expect(times / 2);
    this.#arithmetic.budget.expect((times / 3) ** 2);
    const isSquaring = [...times.toString(2).slice(1)].flatMap((bit) => (bit === "1" ? [true, false] : [true]));
    const text = this.#steps?.textOf(base) ?? "";
    const pending = isSquaring.map((squares) => (squares ? `${X}^` : `${text}*`));
    this.#steps?.rewrite("expand", text + pending.join(""));
    return isSquaring.reduce(
      (power, squares, at) => this.#multiply(power, squares ? power : base, pending.slice(at + 1).join("")),
      base,
    );
  }
}
