// A circuit of n with the fewest steps: by exhaustive search where that reaches, and otherwise a guess with a lower bound.

import { type Family, POW } from "../../base/family.ts";
import { bitLength } from "../../base/magnitude.ts";
import type { Core, Workspace } from "../../module/core.ts";
import { Effort } from "../../module/effort.ts";
import type { CircuitNode } from "../../syntax/circuit.ts";
import { Guesser } from "./guess.ts";
import { CircuitSearch, SEARCHED_BELOW } from "./search.ts";

/** Enough to try every circuit of `quickSteps` + 1 steps, for any n. */
const PROVING_EFFORT = 100_000_000_000;
/** More work than this hardly improves a guess. */
const GUESSING_EFFORT = 100_000_000;

export interface FoundCircuit {
  nodes: CircuitNode[];
  lowerBound: number;
}

/** All circuits of this length are tried in about a second. */
function quickSteps(gates: Family): number {
  return gates & POW ? 10 : 11;
}

/** The first step makes 2. Each further one at most squares the largest value, or with ^ raises it to itself. */
function boundBySize(n: bigint, gates: Family): number {
  const bits = bitLength(n - 1n);
  let steps = 1;
  for (let reach = 1; reach < bits; steps++) reach *= gates & POW ? 2 ** reach : 2;
  return steps;
}

/** Tries at least once, and then until the share of the effort is spent or the bound is met. */
function guess(core: Core, guesser: Guesser, lowerBound: number, effort: Effort, share: number): void {
  for (let spent = 0, work = 0; work === 0 || (spent + work < share && guesser.steps > lowerBound); spent += work) {
    work = guesser.try();
    effort.spend(work);
    core.report(Math.min(1, spent / Math.max(1, share)));
  }
}

/** The gates are + and *, with − or ^ or neither. With no effort asked for, it goes as far as the limit lets it finish. */
export function findShortestCircuit(
  { core, limits }: Workspace,
  gates: Family,
  n: bigint,
  asked?: number,
): FoundCircuit {
  if (n === 1n) return { nodes: [1], lowerBound: 0 };
  const least = boundBySize(n, gates);
  const guesser = new Guesser(n, gates);
  if (n >= SEARCHED_BELOW) {
    const effort = new Effort(asked ?? Math.min(limits.effort, 2 * GUESSING_EFFORT), limits);
    guess(core, guesser, least, effort, effort.total);
    return { nodes: guesser.best.nodes(n), lowerBound: least };
  }
  const effort = new Effort(asked ?? Math.min(limits.effort, PROVING_EFFORT), limits);
  const search = new CircuitSearch(core, gates, n, least);
  search.run(quickSteps(gates), effort, 0.9 * effort.total);
  if (!search.isFound) {
    guess(
      core,
      guesser,
      search.lowerBound,
      effort,
      Math.min(effort.left / 2, Math.max(GUESSING_EFFORT, (asked ?? 0) / 50)),
    );
    const longest = Math.min(guesser.steps - 1, asked === undefined ? quickSteps(gates) + 1 : guesser.steps);
    // A length that cannot be finished is still worth a short look, since most circuits are found early.
    const isShortLook = asked === undefined && effort.total < PROVING_EFFORT && search.lowerBound > quickSteps(gates);
    search.run(longest, effort, isShortLook ? Math.min(effort.left, 2 * GUESSING_EFFORT) : effort.left);
  }
  return { nodes: (search.isFound ? search.draft() : guesser.best).nodes(n), lowerBound: search.lowerBound };
}
