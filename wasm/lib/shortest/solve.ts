// The shortest formula that the effort finds for one n, and how far it is proven.

import { type Family, POW } from "../base/family.ts";
import type { Core } from "../module/core.ts";
import { Effort } from "../module/effort.ts";
import { onesToReach } from "./bounds.ts";
import { type Candidate, Tabled } from "./candidate.ts";
import { fallback } from "./fallback.ts";
import { POWER_REACH, PowerProver } from "./power-prover.ts";
import { Prover, searchReach } from "./prover.ts";
import { Structure } from "./structure.ts";
import { SMALL_TABLE } from "./tables.ts";
import { listTinyFormulas } from "./tiny.ts";

export interface Solution {
  best: Candidate;
  lowerBound: number;
}

/** Up to here, the default effort proves every answer. */
function provenReach(gates: Family): bigint {
  return gates & POW ? 2n ** 30n - 1n : 2n ** 64n - 1n;
}

/** Where a proof may be in reach it is worth waiting for. Elsewhere more work gains little. */
export function defaultEffort(gates: Family, n: bigint): number {
  return n <= provenReach(gates) || (!(gates & POW) && n < searchReach(gates)) ? 2_000_000_000 : 100_000_000;
}

/** Without ^, a proof is always tried below this, which is past 10^22. */
const FIRST_IN_DOUBT = 2n ** 74n;

/** Seven ones reach only 2^9. */
const FEWEST_PAST_THE_TABLE = 8;

/** With ^, longer pieces make shorter formulas, and this table costs about that much. */
const PIECE_TABLE = { end: 2 ** 20, work: 1e7 };

/** Parts this small are searched with no table but the small one, so that of the whole stays valid. */
const SMALL_PART = { end: 2 ** 26, work: 1e7 };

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

function withoutPowers(core: Core, gates: Family, n: bigint, effort: Effort, onlyToProve: boolean): Solution {
  const guessed = n > provenReach(gates) ? guess(core, gates, n, effort) : undefined;
  const known = guessed && { lowerBound: onesToReach(n), ones: guessed.ones };
  if (known && n >= searchReach(gates)) return { best: guessed, lowerBound: known.lowerBound };
  const prover = new Prover(core, gates, n, effort);
  const { lowerBound, ones } = prover.narrow(n, known, onlyToProve && n >= FIRST_IN_DOUBT);
  return { best: guessed?.ones === ones ? guessed : prover.formula, lowerBound };
}

function withPowers(core: Core, gates: Family, n: bigint, effort: Effort): Solution {
  if (n < POWER_REACH) {
    const best = guess(core, gates, n, effort);
    const prover = new PowerProver(core, gates, n, effort);
    const { lowerBound, ones } = prover.narrow(n, { lowerBound: FEWEST_PAST_THE_TABLE, ones: best.ones });
    return { best: ones < best.ones ? prover.formula : best, lowerBound };
  }
  const { lowerBound, shortest } = listTinyFormulas(n, gates, effort);
  return { best: shortest ?? guess(core, gates, n, effort), lowerBound: Math.max(FEWEST_PAST_THE_TABLE, lowerBound) };
}

/** Needs * or ^ among the gates. With `onlyToProve`, a long search is made only if it is likely to end in a proof. */
export function solve(core: Core, gates: Family, n: bigint, effort: Effort, onlyToProve = true): Solution {
  if (n < SMALL_TABLE) {
    const best = new Tabled(core, gates, Number(n) + 1).candidate(Number(n));
    return { best, lowerBound: best.ones };
  }
  return gates & POW ? withPowers(core, gates, n, effort) : withoutPowers(core, gates, n, effort, onlyToProve);
}
