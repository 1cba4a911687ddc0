// One count, by root, with no table: only three numbers are rebuilt from their residues.

import { naturalFromDigits } from "../arithmetic/crt";
import { LANES } from "../arithmetic/lanes";
import { Natural } from "../arithmetic/natural";
import { ANY_ROOT, Family, Token } from "../family/family";
import { newSplits, Splits } from "../family/splits";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { newSweep, Sweep } from "./sweep";

@unmanaged
export class CountJob {
  sweep!: Sweep;
  splits!: Splits;
  allDigits!: View<u32>;
  productDigits!: View<u32>;
  powerDigits!: View<u32>;

  rootedAt(gate: Token): v128 {
    const series = this.sweep.series;
    const splits = this.splits;
    let sum = i32x4.splat(0);
    for (let index = splits.first(gate); index < splits.end(gate); index++) {
      const product = series.moduli.multiply(series.counts[splits.left(index)], series.counts[splits.right(index)]);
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
  job.allDigits = newView<u32>(LANES * job.sweep.groups);
  job.productDigits = newView<u32>(LANES * job.sweep.groups);
  job.powerDigits = newView<u32>(LANES * job.sweep.groups);
  return job;
}

export function stepCount(job: CountJob): f64 {
  const sweep = job.sweep;
  sweep.advance();
  sweep.garner.appendDigits(job.allDigits, sweep.series.counts[sweep.series.n]);
  sweep.garner.appendDigits(job.productDigits, job.rootedAt(Token.Mul));
  sweep.garner.appendDigits(job.powerDigits, job.rootedAt(Token.Pow));
  return sweep.progress;
}

/** For a finished job. The root is `ANY_ROOT`, * or ^. */
export function countResult(job: CountJob, root: i32): Natural {
  const atomDigits = root === Token.Mul ? job.productDigits : job.powerDigits;
  return naturalFromDigits(root === ANY_ROOT ? job.allDigits : atomDigits, job.sweep.groups);
}
