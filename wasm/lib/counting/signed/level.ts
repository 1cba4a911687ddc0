// All signed formulas with one number of leaves, grouped by value. A *pair* is a gate with a value of each of
// two smaller levels. Pairs are numbered block by block, so a level needs to record only each one's result.

import { free, newBuffer } from "../../base/buffers.ts";
import { ADD, POWER } from "../../syntax/tokens.ts";
import { keyOf, type Ratio } from "./ratio.ts";

/** The pairs of one gate and two levels, by left value and then by right one. */
export interface Block {
  gate: number;
  left: Level;
  right: Level;
  start: number;
}

/** One formula's root, and each operand as a value of its level and a rank among that value's formulas. */
export interface Choice {
  block: Block;
  left: number;
  leftRank: number;
  right: number;
  rightRank: number;
}

/** The pairs sorted by result, and for one in `STRIDE` the number of formulas with that result before it. */
interface Index {
  starts: Int32Array;
  pairs: Int32Array;
  befores: Float64Array;
}

const INVALID = -1;
const STRIDE = 8;

export function pairsIn({ left, right }: Pick<Block, "left" | "right">): number {
  return left.values.length * right.values.length;
}

export class Level {
  readonly leaves: number;
  readonly values: Ratio[] = [];
  /** For each value. Exact as floats, since all formulas of 14 leaves together are fewer than 2^53. */
  readonly counts: number[] = [];
  readonly #ids = new Map<number | string, number>();
  #blocks: Block[] = [];
  #results = new Int32Array(0);
  #index: Index | undefined;

  constructor(leaves: number) {
    this.leaves = leaves;
  }

  idOf(value: Ratio): number | undefined {
    return this.#ids.get(keyOf(value));
  }

  /** The value's id, which is new if the value is. */
  enter(value: Ratio): number {
    const key = keyOf(value);
    const known = this.#ids.get(key);
    if (known !== undefined) return known;
    this.#ids.set(key, this.values.length);
    this.counts.push(0);
    return this.values.push(value) - 1;
  }

  /** The leaf 1 is no operand of * or ^. */
  mayFeed(gate: number, id: number): boolean {
    return gate === ADD || this.leaves > 1 || this.values[id].p !== 1n;
  }

  /** `apply` gives undefined for a pair that has no value. */
  fill(blocks: Block[], pairs: number, apply: (gate: number, left: Ratio, right: Ratio) => Ratio | undefined): void {
    const results = new Int32Array(newBuffer(4 * pairs)).fill(INVALID);
    for (const { gate, left, right, start } of blocks) {
      const mirror = blocks.find((other) => other.gate === gate && other.left === right && other.start < start);
      for (let a = 0, pair = start; a < left.values.length; a++) {
        for (let b = 0; b < right.values.length; b++, pair++) {
          if (mirror && gate !== POWER) results[pair] = results[mirror.start + b * left.values.length + a];
          else if (left.mayFeed(gate, a) && right.mayFeed(gate, b)) {
            const value = apply(gate, left.values[a], right.values[b]);
            if (value) results[pair] = this.enter(value);
          }
          if (results[pair] !== INVALID) this.counts[results[pair]] += left.counts[a] * right.counts[b];
        }
      }
    }
    this.#blocks = blocks;
    this.#results = results;
  }

  /** Needs more than one leaf, and a rank below the value's count. */
  choose(id: number, rank: number): Choice {
    this.#index ??= this.#sortPairs();
    const { starts, pairs, befores } = this.#index;
    const [first, end] = [starts[id], starts[id + 1]].map((at) => Math.ceil(at / STRIDE));
    const mark = firstWhere(first, end, (index) => index === end || befores[index] > rank) - 1;
    let rest = mark < first ? rank : rank - befores[mark];
    for (let at = mark < first ? starts[id] : mark * STRIDE; ; at++) {
      const block = this.#blocks.findLast(({ start }) => start <= pairs[at]) as Block;
      const [left, right] = divide(pairs[at] - block.start, block.right.values.length);
      const [leftRank, rightRank] = divide(rest, block.right.counts[right]);
      if (leftRank < block.left.counts[left]) return { block, left, leftRank, right, rightRank };
      rest -= block.left.counts[left] * block.right.counts[right];
    }
  }

  #sortPairs(): Index {
    const results = this.#results;
    const starts = new Int32Array(this.values.length + 1);
    for (const id of results) if (id !== INVALID) starts[id + 1]++;
    for (let id = 0; id < this.values.length; id++) starts[id + 1] += starts[id];
    const next = starts.slice();
    const pairs = new Int32Array(newBuffer(4 * starts[this.values.length]));
    const befores = new Float64Array(newBuffer(8 * Math.ceil(pairs.length / STRIDE)));
    const totals = new Float64Array(this.values.length);
    let pair = 0;
    for (const { left, right } of this.#blocks) {
      for (const leftCount of left.counts) {
        for (const rightCount of right.counts) {
          const id = results[pair++];
          if (id === INVALID) continue;
          const at = next[id]++;
          pairs[at] = pair - 1;
          if (at % STRIDE === 0) befores[at / STRIDE] = totals[id];
          totals[id] += leftCount * rightCount;
        }
      }
    }
    free(results.buffer);
    return { starts, pairs, befores };
  }
}

/** Quotient and remainder, exact for safe integers. */
function divide(dividend: number, divisor: number): [number, number] {
  const remainder = dividend % divisor;
  return [(dividend - remainder) / divisor, remainder];
}

/** By bisection. Needs a test that holds at `last`, and at every index after one where it holds. */
export function firstWhere(first: number, last: number, holds: (index: number) => boolean): number {
  let low = first;
  for (let high = last; low < high; ) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
