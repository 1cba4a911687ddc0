// The trees of one answer, as arrays. An array takes nine times the memory of its text, so the limit on output alone would
// let an answer fill the heap. Past a few million gates, equal small subtrees are therefore one array, frozen so that a
// change to one tree cannot reach another. An answer that the heap cannot hold even so is refused.

import { LimitExceededError, withCommas } from "../base/errors.ts";
import type { Limits } from "../base/limits.ts";
import { leafOf, type Tree, type TreeGate, toArrays } from "./arrays.ts";
import { isGate, type Postfix } from "./tokens.ts";

const ARRAY_BYTES = 72;
/** Every host has room for so many, so the heap is asked about only past them. */
const FEW_ARRAYS = 2 ** 17;
const MOST_UNSHARED_ARRAYS = 2 ** 22;
/** Three gates in four of a random formula lie in subtrees of so many leaves. */
const LARGEST_SHARED = 10;
/** Two such numbers and a gate make a key that is still a small integer. */
const ID_BITS = 14;
const GATES = "+-*^";
/** A leaf's number is its token. */
const FIRST_ID = 128;
const UNSHARED = 0;

export class AnswerTrees {
  readonly #limits: Limits;
  readonly #heapBytes: () => number;
  #arrays = 0;
  #room = FEW_ARRAYS;
  #isSharing = false;
  #shared?: { ids: Map<number, number>; trees: Tree[]; leaves: Uint8Array };

  constructor(limits: Limits, heapBytes: () => number) {
    this.#limits = limits;
    this.#heapBytes = heapBytes;
  }

  /** The first tree shares nothing, however large it is. */
  build(formula: Postfix): Tree {
    if (this.#isSharing) return this.#buildSharing(formula);
    this.#count(formula.length >> 1);
    this.#isSharing = this.#arrays > Math.max(FEW_ARRAYS, Math.min(MOST_UNSHARED_ARRAYS, this.#room / 4));
    return toArrays(formula);
  }

  #buildSharing(formula: Postfix): Tree {
    this.#shared ??= { ids: new Map(), trees: [], leaves: new Uint8Array(2 ** ID_BITS).fill(1) };
    const { ids, trees, leaves } = this.#shared;
    const operands: Tree[] = [];
    const operandIds: number[] = [];
    let height = 0;
    for (const token of formula) {
      if (!isGate(token)) {
        operandIds[height] = token;
        operands[height++] = leafOf(token);
        continue;
      }
      const top = --height - 1;
      const [left, right] = [operandIds[top], operandIds[height]];
      const gate = String.fromCharCode(token) as TreeGate;
      const isSmall = left !== UNSHARED && right !== UNSHARED && leaves[left] + leaves[right] <= LARGEST_SHARED;
      const key = isSmall ? (((GATES.indexOf(gate) << ID_BITS) | left) << ID_BITS) | right : undefined;
      let id = (key && ids.get(key)) || UNSHARED;
      if (id !== UNSHARED) operands[top] = trees[id - FIRST_ID];
      else {
        this.#count(1);
        operands[top] = [gate, operands[top], operands[height]];
        if (key && FIRST_ID + trees.length < leaves.length) {
          id = FIRST_ID + trees.push(Object.freeze(operands[top]) as Tree) - 1;
          leaves[id] = leaves[left] + leaves[right];
          ids.set(key, id);
        }
      }
      operandIds[top] = id;
    }
    return operands[0];
  }

  /** Call before making the arrays. */
  #count(arrays: number): void {
    this.#arrays += arrays;
    if (this.#arrays <= this.#room) return;
    this.#room = Math.floor(this.#heapBytes() / ARRAY_BYTES);
    if (this.#arrays <= this.#room) return;
    const message = `These trees take more than the ${withCommas(this.#room)} arrays that this heap can hold. Ask for less, or for a notation that is text.`;
    throw new LimitExceededError(message, "outputSize", this.#limits.outputSize);
  }
}
