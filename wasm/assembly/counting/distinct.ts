// The table of exact counts of distinct formulas. Entry v counts all of them, and entry n + v the products.

import { Converter, newConverter } from "../arithmetic/crt-table";
import { LANES } from "../arithmetic/lanes";
import { Natural } from "../arithmetic/natural";
import { groupsAlong } from "../arithmetic/primes";
import { Family, POW, Token } from "../family/family";
import { create } from "../memory/heap";
import { progress } from "../memory/job";
import { View } from "../memory/view";
import { DistinctSeries, newDistinctSeries } from "./distinct-series";
import { CountTable, ENTRIES_PER_STEP, newCountTable } from "./table";
import { Tally, tallyCount } from "./tally";

/** With any gates, v has at most 2^(0.21·v + 112) distinct formulas: see docs/COUNTING.md. */
export function distinctBits(value: i32): f64 {
  return 0.21 * value + 112;
}

@unmanaged
export class DistinctTableJob {
  series!: DistinctSeries;
  table!: CountTable;
  /** How many groups of primes each value needs. */
  groups!: View<i32>;
  solved: i32 = 0;
  converter!: Converter;
  converted: i32 = 0;
}

/** Needs n ≥ 1, and a family that is not lopsided. */
export function startDistinctTable(family: Family, n: i32): DistinctTableJob {
  const job = create<DistinctTableJob>();
  job.groups = groupsAlong(distinctBits(0), distinctBits(1) - distinctBits(0), n);
  // Powers are still pairs of operands, so a tally of the family without * counts them.
  job.table = newCountTable(family & POW, n, job.groups, 2);
  job.series = newDistinctSeries(family, n);
  job.converter = newConverter(job.groups[n]);
  return job;
}

export function stepDistinctTable(job: DistinctTableJob): f64 {
  const table = job.table;
  const n = table.n;
  if (job.solved < job.groups[n]) {
    const group = job.solved++;
    job.series.solve(group);
    for (let value = n; value >= 1 && job.groups[value] > group; value--) {
      table.count(value).limbs.setVector(LANES * group, job.series.counts[value]);
      table.count(n + value).limbs.setVector(LANES * group, job.series.products[value]);
    }
  } else {
    for (const last = min(job.converted + ENTRIES_PER_STEP, n); job.converted < last; ) {
      const value = ++job.converted;
      job.converter.convert(table.count(value), table.count(n + value), job.groups[value]);
    }
  }
  return progress(job.solved + f64(job.converted) / n, job.groups[n] + 1);
}

export function distinctTableResult(job: DistinctTableJob): CountTable {
  return job.table;
}

/** As `tallyCount`, for a tally of a table of distinct formulas. */
export function tallyDistinct(tally: Tally, n: i32, root: i32): Natural {
  const products = tally.table.count(tally.table.n + n);
  if (root === Token.Mul) return products;
  const count = tallyCount(tally, n, root);
  if (root === Token.Add) count.addMultiple(products, -1);
  return count;
}
