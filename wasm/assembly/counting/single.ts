// One count, by root, with no table: only three numbers are rebuilt from their residues. The groups of primes are
// independent, so a host may also have them solved elsewhere, and hand in the residues.

import { naturalFromDigits } from "../arithmetic/crt";
import { LANES } from "../arithmetic/lanes";
import { Natural } from "../arithmetic/natural";
import { ANY_ROOT, Family, Token } from "../family/family";
import { newSplits, Splits } from "../family/splits";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { newSweep, Sweep } from "./sweep";

/** Any root, * and ^. */
const ROOTS = 3;

@unmanaged
export class CountJob {
  sweep!: Sweep;
  splits!: Splits;
  residues!: View<v128>;
  allDigits!: View<u32>;

  digitsOf(root: i32): View<u32> {
    return this.allDigits.from(root * LANES * this.sweep.groups);
  }

  rootedAt(gate: Token): v128 {
    const series = this.sweep.series;
    const splits = this.splits;
    let sum = i32x4.splat(0);
    for (let index = splits.first(gate); index < splits.end(gate); index++) {
      const product = series.moduli.product(series.counts[splits.left(index)], series.counts[splits.right(index)]);
      sum = series.moduli.add(sum, product);
    }
    return sum;
  }
}

/** Needs n ≥ 1. */
export function startCount(family: Family, n: i32): CountJob {
  const job = create<CountJob>();
  job.sweep = newSweep(family, n);
  job.splits = newSplits(family);
  job.splits.describe(n);
  job.residues = newView<v128>(ROOTS);
  job.allDigits = newView<u32>(ROOTS * LANES * job.sweep.groups);
  return job;
}

/** Twelve words, which last until the next call. */
export function countResidues(job: CountJob, group: i32): View<v128> {
  const series = job.sweep.series;
  series.solve(group);
  job.residues[0] = series.counts[series.n];
  job.residues[1] = job.rootedAt(Token.Mul);
  job.residues[2] = job.rootedAt(Token.Pow);
  return job.residues;
}

/** A step, given the next group's `countResidues`. */
export function stepCountWith(job: CountJob, residues: View<v128>): f64 {
  const garner = job.sweep.nextGarner();
  for (let root = 0; root < ROOTS; root++) garner.appendDigits(job.digitsOf(root), residues[root]);
  return job.sweep.progress;
}

export function stepCount(job: CountJob): f64 {
  return stepCountWith(job, countResidues(job, job.sweep.solved));
}

/** For a finished job. The root is `ANY_ROOT`, * or ^. */
export function countResult(job: CountJob, root: i32): Natural {
  return naturalFromDigits(job.digitsOf(root === ANY_ROOT ? 0 : root === Token.Mul ? 1 : 2), job.sweep.groups);
}
