// A formula as people write it: sums of two to five ones as numerals, and perhaps equal factors as a power. Each of
// those numerals takes just that many ones with any gates, so the text keeps the value and the ones, though not the tree.

import { free } from "../../base/buffers.ts";
import { Stack } from "../stack.ts";
import { toText } from "../text.ts";
import type { Postfix } from "../tokens.ts";
import { ADD, LARGEST_PLAIN_NUMERAL, MINUS_ONE, MULTIPLY, ONE, POWER, precedence } from "../tokens.ts";
import { Subtrees } from "./subtrees.ts";

export interface NumeralStyle {
  isLatex: boolean;
  two: string;
  /** Whether a numeral in an exponent counts equal factors. */
  countsFactors: boolean;
}

/** Equal factors of one product. */
interface Factor {
  node: number;
  times: number;
}

const [SUM, PRODUCT, ATOM] = [precedence(ADD), precedence(MULTIPLY), precedence(ONE)];

const isSum = (token: number): boolean => precedence(token) === SUM;
const isProduct = (token: number): boolean => token === MULTIPLY;

/** Writes from the end. What is still to come waits on a stack: a node as its index, and a character negated. */
class NumeralPrinter {
  readonly #tree: Subtrees;
  readonly #style: NumeralStyle;
  readonly #waiting = new Stack(Int32Array);

  constructor(formula: Postfix, style: NumeralStyle) {
    this.#tree = new Subtrees(formula);
    this.#style = style;
  }

  print(): string {
    const { formula } = this.#tree;
    const text = new Stack(Uint8Array);
    if (formula[0] === MINUS_ONE && formula.length === 1) return "-1";
    for (this.#waiting.push(formula.length - 1); this.#waiting.length > 0; ) {
      const next = this.#waiting.pop();
      if (next < 0) text.push(-next);
      else if (formula[next] === MINUS_ONE) this.#text("(-1)");
      else if (formula[next] === POWER) this.#power(next);
      else if (formula[next] === MULTIPLY) this.#product(next);
      else this.#sum(next);
    }
    free(this.#tree.starts.buffer);
    this.#waiting.free();
    const written = toText(text.items.subarray(0, text.length).reverse());
    text.free();
    return written;
  }

  #text(text: string): void {
    for (let at = 0; at < text.length; at++) this.#waiting.push(-text.charCodeAt(at));
  }

  #numeralOf(node: number): number {
    return this.#tree.sumOfOnes(node, LARGEST_PLAIN_NUMERAL);
  }

  #spelled(numeral: number): string {
    return numeral === 2 ? this.#style.two : String(numeral);
  }

  /** In brackets, unless it binds at least so tightly. */
  #operand(node: number, least: number): void {
    const numeral = this.#numeralOf(node);
    const isBare = precedence(this.#tree.formula[node]) >= least;
    if (numeral > 0) this.#text(this.#spelled(numeral));
    else if (isBare) this.#waiting.push(node);
    else this.#between("(", node, ")");
  }

  #between(before: string, node: number, after: string): void {
    this.#text(before);
    this.#waiting.push(node);
    this.#text(after);
  }

  /** Of the terms that are added, and then of those subtracted, the ones come last. */
  #sum(top: number): void {
    const start = this.#waiting.length;
    for (const sign of ["+", "-"]) {
      const openTerm = (): void => this.#text(this.#waiting.length > start ? sign : "");
      let ones = 0;
      this.#tree.flatten(top, isSum, (node, isSubtracted) => {
        if (isSubtracted !== (sign === "-")) return;
        const numeral = this.#numeralOf(node);
        ones += numeral;
        if (numeral > 0) return;
        openTerm();
        this.#operand(node, PRODUCT);
      });
      for (; ones > 0; ones -= LARGEST_PLAIN_NUMERAL) {
        openTerm();
        this.#text(this.#spelled(Math.min(ones, LARGEST_PLAIN_NUMERAL)));
      }
    }
  }

  #power(node: number): void {
    const { isLatex, countsFactors } = this.#style;
    const numeral = this.#numeralOf(node - 1);
    this.#operand(this.#tree.left(node), ATOM);
    this.#text(isLatex ? "^{" : "^");
    if (countsFactors && numeral > 1) this.#text(isLatex ? `${numeral - 1}+1` : `(${numeral - 1}+1)`);
    else this.#operand(node - 1, isLatex ? SUM : ATOM);
    this.#text(isLatex ? "}" : "");
  }

  /** Numerals and their powers come first, rising. */
  #product(top: number): void {
    const { isLatex } = this.#style;
    const placeOf = ({ node }: Factor): number =>
      this.#numeralOf(this.#tree.formula[node] === POWER ? this.#tree.left(node) : node) || LARGEST_PLAIN_NUMERAL + 1;
    const factors = this.#factorsOf(top).sort((a, b) => placeOf(a) - placeOf(b));
    for (const [index, { node, times }] of factors.entries()) {
      if (index > 0) this.#text(isLatex ? "\\cdot " : "*");
      this.#operand(node, times > 1 ? ATOM : PRODUCT);
      if (times > 1) this.#text(isLatex ? `^{${times}}` : `^${times}`);
    }
  }

  /** A factor of over half the product cannot repeat, and is not read here. So no token is read more than log n times. */
  #factorsOf(top: number): Factor[] {
    const tree = this.#tree;
    const factors: Factor[] = [];
    const known = new Map<number | string, Factor>();
    tree.flatten(top, isProduct, (node) => {
      const mayRepeat = this.#style.countsFactors && 2 * tree.size(node) < tree.size(top);
      const key = mayRepeat ? this.#numeralOf(node) || toText(tree.tokens(node)) : undefined;
      const equal = key === undefined ? undefined : known.get(key);
      if (equal) equal.times++;
      else factors.push({ node, times: 1 });
      if (!equal && key !== undefined) known.set(key, factors[factors.length - 1]);
    });
    // 2^16·4 is 2^18, in as many ones.
    const [twos, fours] = [known.get(2), known.get(4)];
    if (!twos || !fours || twos.times === 1) return factors;
    twos.times += 2 * fours.times;
    return factors.filter((factor) => factor !== fours);
  }
}

export function printWithNumerals(formula: Postfix, style: NumeralStyle): string {
  return new NumeralPrinter(formula, style).print();
}
