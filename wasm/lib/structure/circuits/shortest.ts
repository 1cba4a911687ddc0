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
/** About the work to try every circuit of `quickSteps` steps, and how it grows with the length. */
const QUICK_WORK = 350_000_000;
const GROWTH_PER_STEP = 35;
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

/** Tries at least once, and then until so much work is done or the bound is met. */
function guess(core: Core, gates: Family, n: bigint, lowerBound: number, effort: Effort, most: number): Guesser {
  const guesser = new Guesser(core, n, gates);
  for (let spent = 0, work = 0; work === 0 || (spent + work < most && guesser.steps > lowerBound); spent += work) {
    work = guesser.try();
    effort.spend(work);
    core.report(spent / Math.max(1, most));
  }
  return guesser;
}

/** The gates are + and *, with − or ^ or neither. With no effort asked for, it tries the lengths that the limit lets it finish. */
export function findShortestCircuit(
  { core, limits }: Workspace,
  gates: Family,
  n: bigint,
  asked?: number,
): FoundCircuit {
  if (n === 1n) return { nodes: [1], lowerBound: 0 };
  const least = boundBySize(n, gates);
  const effort = new Effort(
    asked ?? Math.min(limits.effort, n < SEARCHED_BELOW ? PROVING_EFFORT : 2 * GUESSING_EFFORT),
    limits,
  );
  if (n >= SEARCHED_BELOW)
    return { nodes: guess(core, gates, n, least, effort, effort.total).best.nodes(n), lowerBound: least };

  const quick = quickSteps(gates);
  const search = new CircuitSearch(core, gates, n, least);
  const searchTo = (longest: number, most: number): void => {
    const expected = Math.min(most, QUICK_WORK * GROWTH_PER_STEP ** (longest - quick));
    search.run(most, longest, (work, spent) => {
      effort.spend(work);
      core.report(Math.min(0.99, spent / expected));
    });
  };
  const searched = (): FoundCircuit => ({ nodes: search.draft().nodes(n), lowerBound: search.lowerBound });
  searchTo(quick, 0.9 * effort.total);
  if (search.isFound) return searched();

  const { best, steps } = guess(core, gates, n, search.lowerBound, effort, Math.min(effort.left / 2, GUESSING_EFFORT));
  const longest = asked === undefined ? Math.min(steps - 1, quick + 1) : steps - 1;
  // A length that cannot be finished is still worth a short look, since most circuits are found early.
  const isShortLook = asked === undefined && effort.total < PROVING_EFFORT;
  searchTo(longest, isShortLook ? Math.min(effort.left, QUICK_WORK) : effort.left);
  return search.isFound ? searched() : { nodes: best.nodes(n), lowerBound: search.lowerBound };
}
