// A shortest walk, by breadth-first search from both ends, a whole level of the smaller frontier at a time.
// While the two searched balls, of radii r and s, share no vertex, the distance is more than r + s. So the first
// edge found between them, which gives a walk of at most r + s + 1 steps, gives a shortest one.

import { Formula } from "../family/builder";
import { Family } from "../family/family";
import { create, release } from "../memory/heap";
import { DONE } from "../memory/job";
import { List, newList, newView, newZeros, View } from "../memory/view";
import { InternedTerms, newInternedTerms } from "./interned";
import { newMoves } from "./moves";
import { Neighborhood, newNeighborhood } from "./neighborhood";
import { newWriter, Writer } from "./writer";

const WORK_PER_STEP = 100000;

enum Outcome {
  Searching = 0,
  Found = 1,
  NoWalk = 2,
  OutOfWork = 3,
  OutOfRoom = 4,
}

/** One end's search. The two queues share an array, and grow towards each other. */
@unmanaged
class Side {
  id: i32 = 0;
  direction: i32 = 0;
  head: i32 = 0;
  tail: i32 = 0;
  levelEnd: i32 = 0;

  get waiting(): i32 {
    return abs(this.tail - this.head);
  }
}

/** How a vertex was reached: from which vertex (itself, at an end), by which rule, on which side. Never 0. */
function markOf(parent: i32, rules: i32, side: i32): i32 {
  return (parent << 3) | (ctz(rules) << 1) | side;
}

function parentOf(mark: i32): i32 {
  return mark >> 3;
}

function ruleOf(mark: i32): i32 {
  return 1 << ((mark >> 1) & 3);
}

@unmanaged
export class Walk {
  terms!: InternedTerms;
  neighborhood!: Neighborhood<InternedTerms>;
  marks!: View<i32>;
  queue!: View<i32>;
  active!: Side;
  resting!: Side;
  budget: f64 = 0;
  outcome: Outcome = Outcome.Searching;
  /** For each step, a mark whose parent is the vertex that the step leads to. */
  steps!: List<i32>;
  writer!: Writer;
  lastSize: i32 = 0;

  enqueue(side: Side, term: i32, mark: i32): void {
    this.marks[term] = mark;
    this.queue[side.tail] = term;
    side.tail += side.direction;
  }
}

function intern(terms: InternedTerms, bytes: View<u8>, size: i32): i32 {
  const operands = newList<i32>();
  for (let at = 0; at < size; at++) terms.read(bytes[at], operands);
  const term = operands.items[0];
  release(operands.items.address);
  return term;
}

function newSide(walk: Walk, id: i32, term: i32): Side {
  const side = create<Side>();
  side.id = id;
  side.direction = 1 - 2 * id;
  side.head = id * (walk.terms.capacity - 1);
  side.tail = side.head;
  walk.enqueue(side, term, markOf(term, 1, id));
  side.levelEnd = side.tail;
  return side;
}

/**
 * Needs monotone formulas with the family's gates. The search holds fewer than `capacity` distinct subformulas,
 * from 2 to 2^27, and takes about `budget` look-ups at most.
 */
export function startWalk(
  family: Family,
  rules: i32,
  from: View<u8>,
  fromSize: i32,
  to: View<u8>,
  toSize: i32,
  capacity: i32,
  budget: f64,
): Walk {
  const walk = create<Walk>();
  const terms = newInternedTerms(capacity, i64(budget));
  walk.terms = terms;
  walk.marks = newZeros<i32>(capacity);
  walk.queue = newView<i32>(capacity);
  walk.neighborhood = newNeighborhood<InternedTerms>(newMoves<InternedTerms>(terms, family, rules));
  walk.budget = budget;
  walk.steps = newList<i32>();
  walk.writer = newWriter(0, walk.neighborhood.path);
  walk.lastSize = fromSize;
  const start = intern(terms, from, fromSize);
  const goal = intern(terms, to, toSize);
  walk.active = newSide(walk, 0, start);
  walk.resting = newSide(walk, 1, goal);
  if (terms.isFull) walk.outcome = Outcome.OutOfRoom;
  else if (start === goal) walk.outcome = Outcome.Found;
  return walk;
}

/** `near` was reached from the start and `far` from the goal, and the rules join them. */
function traceSteps(walk: Walk, near: i32, far: i32, rules: i32): void {
  const marks = walk.marks;
  const steps = walk.steps;
  for (let term = near; parentOf(marks[term]) !== term; term = parentOf(marks[term])) {
    steps.push(markOf(term, ruleOf(marks[term]), 0));
  }
  for (let low = 0, high = steps.length - 1; low < high; low++, high--) {
    const step = steps.items[low];
    steps.items[low] = steps.items[high];
    steps.items[high] = step;
  }
  steps.push(markOf(far, rules, 0));
  for (let term = far; parentOf(marks[term]) !== term; term = parentOf(marks[term])) steps.push(marks[term]);
}

function expandNextVertex(walk: Walk): Outcome {
  const side = walk.active;
  const found = walk.neighborhood;
  const term = walk.queue[side.head];
  side.head += side.direction;
  found.find(term);
  if (walk.terms.isSpent()) return walk.terms.isFull ? Outcome.OutOfRoom : Outcome.OutOfWork;
  for (let index = 0; index < found.targets.length; index++) {
    const target = found.targets.items[index];
    const rules = found.rules.items[index];
    if (walk.marks[target] === 0) walk.enqueue(side, target, markOf(term, rules, side.id));
    else if ((walk.marks[target] & 1) !== side.id) {
      traceSteps(walk, side.id === 0 ? term : target, side.id === 0 ? target : term, rules);
      return Outcome.Found;
    }
  }
  if (side.head !== side.levelEnd) return Outcome.Searching;
  side.levelEnd = side.tail;
  if (walk.resting.waiting < side.waiting) {
    walk.active = walk.resting;
    walk.resting = side;
  }
  return side.waiting === 0 ? Outcome.NoWalk : Outcome.Searching;
}

export function stepWalk(walk: Walk): f64 {
  const pause = walk.terms.workLeft - WORK_PER_STEP;
  while (walk.outcome === Outcome.Searching && walk.terms.workLeft > pause) walk.outcome = expandNextVertex(walk);
  return walk.outcome === Outcome.Searching ? 1 - (walkWorkLeft(walk) + 1) / (walk.budget + 1) : DONE;
}

export function walkOutcome(walk: Walk): Outcome {
  return walk.outcome;
}

export function walkWorkLeft(walk: Walk): f64 {
  return f64(walk.terms.workLeft);
}

/** Frees the large blocks, to make room for a wider search. */
export function abandonWalk(walk: Walk): void {
  walk.terms.release();
  release(walk.marks.address);
  release(walk.queue.address);
}

export function walkLength(walk: Walk): i32 {
  return walk.steps.length;
}

export function walkRule(walk: Walk, step: i32): i32 {
  return ruleOf(walk.steps.items[step]);
}

/** The formula after this step. Needs the steps in order. The result lasts until the next call. */
export function walkFormula(walk: Walk, step: i32): Formula {
  // A rule at most doubles a formula.
  if (2 * walk.lastSize > walk.writer.capacity) {
    release(walk.writer.room.address);
    walk.writer = newWriter(2 * walk.lastSize, walk.writer.waiting);
  }
  walk.writer.write<InternedTerms>(walk.terms, parentOf(walk.steps.items[step]));
  walk.lastSize = walk.writer.formula.size;
  return walk.writer.formula;
}
