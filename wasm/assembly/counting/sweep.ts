// The loop that every exact count shares: solve the series modulo one group of primes after another.

import { Garner, newGarner } from "../arithmetic/crt";
import { groupsFor } from "../arithmetic/primes";
import { Family } from "../family/family";
import { bitsPerUnit } from "../family/growth";
import { create } from "../memory/heap";
import { progress } from "../memory/job";
import { newSeries, Series } from "./series";

@unmanaged
export class Sweep {
  series!: Series;
  garner!: Garner;
  /** Enough to fix any number up to count(n). */
  groups: i32 = 0;
  solved: i32 = 0;

  /** Readies `series` and `garner` for the next group. Needs solved < groups. */
  advance(): void {
    this.series.solve(this.solved);
    this.garner.prepare(this.solved++);
  }

  get progress(): f64 {
    return progress(this.solved, this.groups);
  }
}

export function newSweep(family: Family, n: i32): Sweep {
  const sweep = create<Sweep>();
  sweep.groups = groupsFor(bitsPerUnit(family) * n);
  sweep.series = newSeries(family, n);
  sweep.garner = newGarner(sweep.series.moduli, sweep.groups);
  return sweep;
}
