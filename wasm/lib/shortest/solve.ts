// The shortest formula that the effort finds for one n, and how far it is proven.

import { type Family, MUL, POW } from "../base/family.ts";
import type { Core } from "../module/core.ts";
import { idealOnes, onesToReach } from "./bounds.ts";
import { type Candidate, Tabled } from "./candidate.ts";
import { Effort } from "./effort.ts";
import { fallback } from "./fallback.ts";
import { Prover, searchReach } from "./prover.ts";
import { Structure } from "./structure.ts";
import { SMALL_TABLE } from "./tables.ts";
import { listTinyFormulas } from "./tiny.ts";

export interface Solution {
  best: Candidate;
  lowerBound: number;
}

/** Up to here, the default effort proves every answer. */
export function provenReach(gates: Family): bigint {
  return gates === MUL ? 2n ** 64n - 1n : 2n ** 30n - 1n;
}

/** Seven ones reach only 2^9. */
const FEWEST_PAST_THE_TABLE = 8;

/** With ^, longer pieces make shorter formulas, and this table costs about that much. */
const PIECE_TABLE = { end: 2 ** 20, work: 1e7 };

/** Parts this small are searched with no table but the small one, so that of the whole stays valid. */
const SMALL_PART = { end: 2 ** 26, work: 1e7 };

/** Raises the bound one at a time, until it meets a formula or the effort ends. */
function ascend(n: bigint, prover: Prover, { best, lowerBound }: Solution, reserve = 0): Solution {
  for (let ones = lowerBound; ones < best.ones; ones++) {
    const fits = prover.fits(n, ones, reserve);
    if (fits !== false) return { best: fits ? prover.tabled.candidateOfPlan(prover.plan) : best, lowerBound: ones };
  }
  return { best, lowerBound: best.ones };
}

/** Asks for one fewer than the best until there is none, which skips the dear refusals on the way up. */
function descend(n: bigint, prover: Prover, start: Solution, reserve: number): Solution {
  let { best } = start;
  while (best.ones > start.lowerBound) {
    const fits = prover.fits(n, best.ones - 1, reserve);
    if (fits === undefined) return ascend(n, prover, { ...start, best });
    if (!fits) break;
    best = prover.tabled.candidateOfPlan(prover.plan);
  }
  return { best, lowerBound: best.ones };
}

function provePart(core: Core, gates: Family, part: bigint, effort: Effort): Candidate | undefined {
  if (part >= SMALL_PART.end || effort.left < 4 * SMALL_PART.work) return undefined;
  const share = new Effort(SMALL_PART.work);
  const { best } = core.scoped(() => solve(core, gates, part, share));
  effort.spend(share.total - share.left);
  return best;
}

function guess(core: Core, gates: Family, n: bigint, effort: Effort): Candidate {
  const isLong = n > provenReach(gates);
  const hasPieceTable = isLong && gates & POW && effort.left > 2 * PIECE_TABLE.work && effort.affords(PIECE_TABLE.work);
  const tabled = new Tabled(core, gates, hasPieceTable ? PIECE_TABLE.end : SMALL_TABLE);
  return isLong
    ? new Structure(tabled, effort, (part) => provePart(core, gates, part, effort)).best(n)
    : fallback(n, tabled, effort);
}

/** Needs * or ^ among the gates. */
export function solve(core: Core, gates: Family, n: bigint, effort: Effort): Solution {
  if (n < SMALL_TABLE) {
    const best = new Tabled(core, gates, Number(n) + 1).candidate(Number(n));
    return { best, lowerBound: best.ones };
  }
  const isSearchable = n < searchReach(gates);
  if (!(gates & POW)) {
    const best = guess(core, gates, n, effort);
    const start = { best, lowerBound: onesToReach(n) };
    if (!isSearchable || best.ones === start.lowerBound) return start;
    return descend(n, new Prover(core, gates, n, effort, best.ones - 1 - idealOnes(n)), start, effort.left / 16);
  }
  if (isSearchable) {
    const best = guess(core, gates, n, effort);
    const prover = new Prover(core, gates, n, effort, 0);
    const start = { best, lowerBound: FEWEST_PAST_THE_TABLE };
    if (n <= provenReach(gates)) return ascend(n, prover, start);
    // A proof is unlikely, so once the cheap bounds are in, half of the effort goes to a better formula.
    return descend(n, prover, ascend(n, prover, start, effort.left * 0.9), effort.left / 2);
  }
  const { lowerBound, shortest } = listTinyFormulas(n, gates, effort);
  return { best: shortest ?? guess(core, gates, n, effort), lowerBound: Math.max(FEWEST_PAST_THE_TABLE, lowerBound) };
}
