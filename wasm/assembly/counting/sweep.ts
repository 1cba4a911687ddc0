// The loop that every exact count shares: solve the series modulo one group of primes after another.

import { Garner, newGarner } from "../arithmetic/crt";
import { groupsAlong } from "../arithmetic/primes";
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

  /** Counts the next group as solved, and readies Garner's step for it. Needs solved < groups. */
  nextGarner(): Garner {
    this.garner.prepare(this.solved++);
    return this.garner;
  }

  get progress(): f64 {
    return progress(this.solved, this.groups);
  }
}

export function groupsOfCount(family: Family, n: i32): i32 {
  return groupsAlong(0, bitsPerUnit(family) * n, 1)[1];
}

export function newSweep(family: Family, n: i32): Sweep {
  const sweep = create<Sweep>();
  sweep.groups = groupsOfCount(family, n);
  sweep.series = newSeries(family, n);
  sweep.garner = newGarner(sweep.groups);
  return sweep;
}
