// A good circuit for any number, with no proof: the best of many tries, each by a shape of the number or by descent
// from small values that are drawn at random. The draws are fixed, so one request always gets one answer.

import type { Family } from "../../base/family.ts";
import { log2 } from "../../base/magnitude.ts";
import type { Core } from "../../module/core.ts";
import { Descent, eachStep, MOST_SMALL_VALUES, smallValues } from "./descent.ts";
import { Draft } from "./draft.ts";
import { CircuitSearch } from "./search.ts";
import { type Shape, shapesOf } from "./shapes.ts";

const SHAPES_TRIED = 6;
/** Below so many bits a number has no shape worth the name, and below twice that the values at hand may do. */
const FEW_BITS = 14;
const WORK_PER_STEP = 150;
/** Enough to search 9 steps for a small part. */
const WORK_PER_SEARCH = 500_000;

export class Guesser {
  /** The steps of the best circuit so far. */
  steps = Number.POSITIVE_INFINITY;
  best = new Draft();
  readonly #core: Core;
  readonly #n: bigint;
  readonly #gates: Family;
  readonly #shapes = new Map<bigint, Shape[]>();
  readonly #searched = new Map<bigint, Draft[]>();
  /** Each way to start, with the fewest steps that it has given. No shape stands for descent. */
  #starts: { shape?: Shape; steps: number }[] | undefined;
  #tries = 0;
  #seed = 1;
  #work = 0;

  constructor(core: Core, n: bigint, gates: Family) {
    this.#core = core;
    this.#n = n;
    this.#gates = gates;
  }

  /** Tries once more, and returns the work that it took. */
  try(): number {
    const n = this.#n;
    this.#work = 0;
    this.#starts ??= [...this.#shapesOf(n).slice(0, SHAPES_TRIED), undefined].map((shape) => ({ shape, steps: 0 }));
    const starts = this.#starts.filter(({ steps }) => steps <= 1.25 * this.steps + 2);
    const start = starts.find(({ steps }) => steps === 0) ?? starts[this.#tries % starts.length];
    const draft = new Draft();
    this.#build(draft, n, start.shape);
    const steps = draft.stepsTo(n).length;
    start.steps = Math.min(start.steps || steps, steps);
    if (steps < this.steps) [this.best, this.steps] = [draft, steps];
    this.#tries++;
    return this.#work;
  }

  #build(draft: Draft, n: bigint, shape: Shape | undefined): void {
    const part = (value: bigint): bigint => {
      if (!draft.has(value)) this.#build(draft, value, this.#shapesOf(value)[0]);
      return value;
    };
    if (shape) shape.build({ draft, gates: this.#gates, part });
    else this.#buildPlain(draft, n);
  }

  #buildPlain(draft: Draft, n: bigint): void {
    const bits = log2(n);
    // m values take m steps, and leave bits / log₂ m for the descent. The sum is least near this m.
    const values = Math.min(bits ** 0.57, MOST_SMALL_VALUES) * (0.6 + 0.6 * this.#random());
    const tries = (bits < 2 * FEW_BITS ? [0, values] : [values]).map((count) => this.#descend(draft, n, count));
    if (bits < 2 * FEW_BITS && this.#tries > 0 && draft.values.length === 2) tries.push(...this.#search(n));
    const cost = (one: Draft): number => one.stepsTo(n, draft).length;
    draft.adopt(tries.sort((a, b) => cost(a) - cost(b))[0], n);
  }

  /** A shortest circuit of the part that is made first, if one is found quickly. */
  #search(n: bigint): Draft[] {
    const known = this.#searched.get(n);
    if (known) return known;
    const found = this.#core.scoped(() => {
      const search = new CircuitSearch(this.#core, this.#gates, n, 1);
      this.#work += search.run(WORK_PER_SEARCH);
      return search.isFound ? [search.draft()] : [];
    });
    this.#searched.set(n, found);
    return found;
  }

  #shapesOf(n: bigint): Shape[] {
    const bits = log2(n);
    if (bits < FEW_BITS) return [];
    const known = this.#shapes.get(n);
    if (known) return known;
    const shapes = shapesOf(n, this.#gates);
    this.#shapes.set(n, shapes);
    this.#work += bits * (500 + bits);
    return shapes;
  }

  #descend(start: Draft, n: bigint, values: number): Draft {
    const draft = new Draft(start);
    this.#addSmallValues(draft, values);
    const descent = new Descent(draft, this.#gates);
    // The beam widens with the tries, so that a small effort still gets a few of them.
    descent.make(n, Math.min(2 + 2 * this.#tries, 4 + log2(n) / 16) | 0);
    this.#work += descent.work + WORK_PER_STEP * (10 + draft.values.length);
    return draft;
  }

  /** Adds values until there are so many: rising to about the square of that number, and then staying near it. */
  #addSmallValues(draft: Draft, count: number): void {
    const values = smallValues(draft);
    const most = count ** 2 * 2 ** (2.5 * this.#random() - 0.5);
    const pick = (): number => values[Math.floor(values.length * Math.sqrt(this.#random()))];
    for (let draws = 0; values.length < count && draws < 50 * count; draws++) {
      const [a, b] = [pick(), pick()];
      const least = Math.min(values[values.length - 1], most / 2);
      const steps: (() => bigint)[] = [];
      eachStep(this.#gates, Math.max(a, b), Math.min(a, b), (value, gate, left, right) => {
        if (value < least || value > most || values.includes(value)) return;
        steps.push(() => draft.make(gate, BigInt(left), BigInt(right)));
      });
      if (steps.length > 0) values.push(Number(steps[Math.floor(steps.length * this.#random())]()));
    }
  }

  /** In (0, 1), by Lehmer's generator. */
  #random(): number {
    this.#seed = (this.#seed * 48271) % 0x7fffffff;
    return this.#seed / 0x7fffffff;
  }
}
