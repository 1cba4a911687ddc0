// Goodstein arithmetic: sums, products and differences of hereditary forms, by the rules
//   x^a·x^b → x^(a+b)   and   x^a + x^a → x^(a+1).
// Each operation looks only two levels down, where equal exponents are one object, so none recurses.

import { limitError } from "../base/limits.ts";
import { Budget } from "../module/budget.ts";
import type { Workspace } from "../module/core.ts";
import { compare, type Exponent, SMALL_BITS, type Tall, type Terms, termsOf } from "./terms.ts";

const SMALL = 2 ** SMALL_BITS;
// Costs: of a small exponent in a plain loop, of any other term, and of making and naming a tall exponent.
const PACKED_WORK = 2;
const TERM_WORK = 12;
const TALL_WORK = 500;
const KEY_WORK = 60;
/** The memory of a list besides its terms, in terms. */
export const LIST_ROOM = 8;

export class Hereditary {
  readonly budget: Budget;
  readonly #workspace: Workspace;
  readonly #talls = new Map<string, Tall>();
  #held = 0;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.budget = new Budget(workspace, "normalizeWork", "The formula takes too many steps to normalize");
  }

  /** Refuses now if so many more terms would not fit. */
  expect(terms: number): void {
    if (this.#held + terms <= this.#workspace.limits.normalizeTerms) return;
    throw limitError(this.#workspace.limits, "normalizeTerms", "The normal form has too many terms");
  }

  /** Counts terms as kept, or with a negative number as dropped. */
  hold(terms: number): void {
    this.expect(terms);
    this.#held += terms;
  }

  /** Needs a normal sum. */
  asExponent(terms: Terms): Exponent {
    const top = terms[0] ?? 0;
    if (typeof top === "number" && top < SMALL_BITS) {
      return (terms as number[]).reduce((word, bit) => word | (1 << bit), 0);
    }
    this.budget.spend(TALL_WORK + KEY_WORK * terms.length);
    const key = terms.map((term) => (typeof term === "number" ? term : ~term.id)).join();
    let tall = this.#talls.get(key);
    if (!tall) {
      this.hold(LIST_ROOM + terms.length);
      tall = { id: this.#talls.size, terms: terms.slice() };
      this.#talls.set(key, tall);
    }
    return tall;
  }

  /** The terms of both in order, with no carries. */
  collect(a: Terms, b: Terms): Terms {
    this.budget.spend(TERM_WORK * (a.length + b.length));
    const terms: Terms = [];
    for (let i = 0, j = 0; i < a.length || j < b.length; ) {
      terms.push(j === b.length || (i < a.length && this.#compare(a[i], b[j]) >= 0) ? a[i++] : b[j++]);
    }
    return terms;
  }

  /** Every term of one times every term of the other, in order, with no carries. */
  distribute(a: Terms, b: Terms): Terms {
    const count = a.length * b.length;
    this.expect(count);
    const rows = Math.min(a.length, b.length);
    this.budget.spend(TERM_WORK * count * (1 + 2 * Math.log2(rows)));
    const [short, long] = a.length === rows ? [a, b] : [b, a];
    const row = (left: Exponent): Terms => long.map((right) => this.#addExponents(left, right));
    return rows === 1 ? row(short[0]) : short.flatMap(row).sort((left, right) => this.#compare(right, left));
  }

  /** The normal form of terms that are in order. */
  carry(terms: Terms): Terms {
    this.budget.spend(TERM_WORK * terms.length);
    const rising: Terms = [];
    let exponent: Exponent = 0;
    for (let at = terms.length - 1, copies = 0; at >= 0 || copies > 0; copies >>= 1) {
      exponent = copies > 0 ? this.#successor(exponent) : terms[at];
      for (; at >= 0 && terms[at] === exponent; at--) copies++;
      if (copies & 1) rising.push(exponent);
    }
    return rising.reverse();
  }

  /** Uses up both. */
  add(a: Terms, b: Terms): Terms {
    const [long, short] = a.length >= b.length ? [a, b] : [b, a];
    // Only the end of the longer one takes part: what is not above the other's top, and what its carry runs into.
    let kept = long.length;
    while (kept > 0 && this.#compare(long[kept - 1], short[0]) <= 0) kept--;
    const end = this.carry(this.collect(long.splice(kept), short));
    for (; long.length > 0 && long[long.length - 1] === end[0]; long.pop()) end[0] = this.#successor(end[0]);
    for (const term of end) long.push(term);
    return long;
  }

  /** If either is a single term, uses up both. */
  multiply(a: Terms, b: Terms): Terms {
    if (typeof a[0] === "number" && typeof b[0] === "number" && a[0] + b[0] < SMALL / 2) {
      const [left, right] = [a as number[], b as number[]];
      if (a.length === 1 || b.length === 1) {
        const [[shift], long] = a.length === 1 ? [left, right] : [right, left];
        this.budget.spend(PACKED_WORK * long.length);
        for (let at = 0; at < long.length; at++) long[at] += shift;
        return long;
      }
      const columns = left[0] - left[left.length - 1] + right[0] - right[right.length - 1] + 1;
      if (columns <= TERM_WORK * a.length * b.length) return this.#multiplyInColumns(left, right, columns);
    }
    return this.carry(this.distribute(a, b));
  }

  /** Needs larger > smaller. */
  subtractExponents(larger: Exponent, smaller: Exponent): Exponent {
    if (typeof larger === "number") return larger - (smaller as number);
    const [have, take] = [termsOf(larger), termsOf(smaller)];
    this.budget.spend(TERM_WORK * have.length);
    const rising: Terms = [];
    while (take.length > 0) {
      let owed = take.pop() as Exponent;
      while (this.#compare(have[have.length - 1], owed) < 0) rising.push(have.pop() as Exponent);
      // x^lent − x^owed is every power from x^owed to just below x^lent.
      const lent = have.pop() as Exponent;
      if (lent === owed) continue;
      const farthest = this.#addExponents(owed, this.#workspace.limits.normalizeTerms);
      if (this.#compare(lent, farthest) > 0) this.expect(Number.POSITIVE_INFINITY);
      for (; owed !== lent; owed = this.#successor(owed)) {
        if (owed === take[take.length - 1]) take.pop();
        else rising.push(owed);
      }
      this.expect(rising.length);
    }
    return this.asExponent(have.concat(rising.reverse()));
  }

  #compare(a: Exponent, b: Exponent): number {
    return typeof a === "number" && typeof b === "number" ? a - b : compare(a, b, this.#spendOnTerms);
  }

  readonly #spendOnTerms = (terms: number): void => this.budget.spend(TERM_WORK * terms);

  #addExponents(a: Exponent, b: Exponent): Exponent {
    if (typeof a === "number" && typeof b === "number" && a + b < SMALL) return a + b;
    if (a === 0 || b === 0) return a === 0 ? b : a;
    return this.asExponent(this.add(termsOf(a), termsOf(b)));
  }

  /** A sum that ends in x^(k−1) + … + x + 1 ends in x^k instead. */
  #successor(exponent: Exponent): Exponent {
    if (typeof exponent === "number" && exponent + 1 < SMALL) return exponent + 1;
    const terms = termsOf(exponent);
    let run = 0;
    for (; terms[terms.length - 1] === run; run++) terms.pop();
    this.#spendOnTerms(run);
    terms.push(run);
    return this.asExponent(terms);
  }

  /** Where small exponents lie close together, counts the copies of each product instead of sorting them. */
  #multiplyInColumns(a: number[], b: number[], columns: number): Terms {
    this.expect(Math.min(a.length * b.length, columns / 2));
    if (columns > 4 * this.#workspace.limits.normalizeTerms) return this.carry(this.distribute(a, b));
    this.budget.expect((PACKED_WORK * a.length * b.length) / (a === b ? 2 : 1));
    const { wasm } = this.#workspace.core;
    const [leastOfA, leastOfB] = [a[a.length - 1], b[b.length - 1]];
    const room = wasm.allocateBytes((columns + b.length) * Int32Array.BYTES_PER_ELEMENT);
    const offsets = room + columns * Int32Array.BYTES_PER_ELEMENT;
    // Nothing is allocated from here on, so the view stays valid.
    const copies = new Int32Array(wasm.memory.buffer, room, columns + b.length).fill(0);
    for (const [at, exponent] of b.entries()) copies[columns + at] = exponent - leastOfB;
    for (const [row, exponent] of a.entries()) {
      // In a square, two different terms meet twice, which is once in the next column.
      const [shift, first] = a === b ? [exponent - leastOfA + 1, row + 1] : [exponent - leastOfA, 0];
      this.budget.spend(TERM_WORK + PACKED_WORK * (b.length - first));
      wasm.tallyRow(room, shift, offsets, first, b.length);
      if (a === b) copies[2 * (exponent - leastOfA)]++;
    }
    this.budget.spend(TERM_WORK * columns);
    const rising: Terms = [];
    for (let column = 0, carried = 0; column < columns || carried > 0; column++, carried >>= 1) {
      if (column < columns) carried += copies[column];
      if (carried & 1) rising.push(leastOfA + leastOfB + column);
    }
    wasm.release(room);
    return rising.reverse();
  }
}
