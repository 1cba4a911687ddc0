// The table of exact counts. An entry first collects its residues, for just the primes that it needs.
// They are then overwritten by its limbs, so the table is the only large block.

import { limbsForGroups } from "../arithmetic/crt";
import { Converter, newConverter } from "../arithmetic/crt-table";
import { LANES } from "../arithmetic/lanes";
import { Natural } from "../arithmetic/natural";
import { groupsAlong } from "../arithmetic/primes";
import { Family } from "../family/family";
import { bitsPerUnit } from "../family/growth";
import { create, extraOf } from "../memory/heap";
import { progress } from "../memory/job";
import { View, viewAt } from "../memory/view";
import { newSeries, Series } from "./series";

export const ENTRIES_PER_STEP = 64;

/** One block: this header, the entries' addresses, then the entries. */
@unmanaged
export class CountTable {
  family: Family = 0;
  n: i32 = 0;

  /** Needs 1 ≤ value ≤ n. */
  @inline
  count(value: i32): Natural {
    return changetype<Natural>(viewAt<usize>(extraOf(this))[value]);
  }
}

@unmanaged
export class CountTableJob {
  series!: Series;
  table!: CountTable;
  /** How many groups of primes each entry needs. */
  groups!: View<i32>;
  solved: i32 = 0;
  converter!: Converter;
  converted: i32 = 0;
}

export function entryBytes(groups: i32): usize {
  return offsetof<Natural>() + limbsForGroups(groups) * sizeof<u32>();
}

/** How many groups of primes the count of each value up to n needs. */
export function groupsByValue(family: Family, n: i32): View<i32> {
  return groupsAlong(0, bitsPerUnit(family), n);
}

/** Room for so many runs of n entries, each entry with room for its value's groups. */
export function newCountTable(family: Family, n: i32, groups: View<i32>, runs: i32): CountTable {
  const indexBytes = (runs * n + 1) * sizeof<usize>();
  let bytes = u64(indexBytes);
  for (let value = 1; value <= n; value++) bytes += usize(runs) * entryBytes(groups[value]);
  const table = create<CountTable>(bytes);
  table.family = family;
  table.n = n;
  const addresses = viewAt<usize>(extraOf(table));
  for (let index = 0, at = addresses.address + indexBytes; index < runs * n; index++) {
    addresses[index + 1] = at;
    at += entryBytes(groups[(index % n) + 1]);
  }
  return table;
}

/** Needs n ≥ 1. */
export function startCountTable(family: Family, n: i32): CountTableJob {
  const groups = groupsByValue(family, n);
  const table = newCountTable(family, n, groups, 1);
  const job = create<CountTableJob>();
  job.table = table;
  job.groups = groups;
  job.series = newSeries(family, n);
  job.converter = newConverter(groups[n]);
  return job;
}

function solveNextGroup(job: CountTableJob): void {
  const group = job.solved++;
  job.series.solve(group);
  for (let value = job.table.n; value >= 1 && job.groups[value] > group; value--) {
    job.table.count(value).limbs.setVector(LANES * group, job.series.counts[value]);
  }
}

function convertNextEntries(job: CountTableJob): void {
  const table = job.table;
  const last = min(job.converted + ENTRIES_PER_STEP, table.n);
  for (let value = job.converted + 1; value <= last; value++) {
    const groups = job.groups[value];
    const first = table.count(value);
    if (value < last && job.groups[value + 1] === groups) value++;
    job.converter.convert(first, table.count(value), groups);
  }
  job.converted = last;
}

export function stepCountTable(job: CountTableJob): f64 {
  const n = job.table.n;
  if (job.solved < job.groups[n]) solveNextGroup(job);
  else convertNextEntries(job);
  return progress(f64(job.solved) / job.groups[n] + f64(job.converted) / n, 2);
}

export function countTableResult(job: CountTableJob): CountTable {
  return job.table;
}
