// The table of exact counts. An entry first collects its residues, for just the primes that it needs.
// They are then overwritten by its digits and its limbs, a cache-sized run of entries at a time, so
// the table is the only large block.

import { Garner, limbsForGroups, newGarner } from "../arithmetic/crt";
import { Converter, newConverter } from "../arithmetic/crt-table";
import { LANES, newModuli } from "../arithmetic/lanes";
import { Natural } from "../arithmetic/natural";
import { groupBits, primeGroup } from "../arithmetic/primes";
import { Family } from "../family/family";
import { bitsPerUnit } from "../family/growth";
import { create, extraOf } from "../memory/heap";
import { progress } from "../memory/job";
import { newView, View, viewAt } from "../memory/view";
import { newSeries, Series } from "./series";

const ENTRIES_PER_STEP = 64;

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
  /** One for each group solved so far. */
  garners!: View<usize>;
  solved: i32 = 0;
  converter!: Converter;
  converted: i32 = 0;
}

export function entryBytes(groups: i32): usize {
  return offsetof<Natural>() + limbsForGroups(groups) * sizeof<u32>();
}

/** `groupsFor` of every value up to n, in one pass. */
export function groupsByValue(family: Family, n: i32): View<i32> {
  const bits = bitsPerUnit(family);
  const groups = newView<i32>(n + 1);
  let covered: f64 = 0;
  for (let value = 1, used = 0; value <= n; value++) {
    while (covered <= bits * value + 1) covered += groupBits(used++);
    groups[value] = used;
  }
  return groups;
}

/** Needs n ≥ 1. */
export function startCountTable(family: Family, n: i32): CountTableJob {
  const groups = groupsByValue(family, n);
  const indexBytes = (n + 1) * sizeof<usize>();
  let bytes = u64(indexBytes);
  for (let value = 1; value <= n; value++) bytes += entryBytes(groups[value]);
  const table = create<CountTable>(bytes);
  table.family = family;
  table.n = n;
  const addresses = viewAt<usize>(extraOf(table));
  for (let value = 1, at = addresses.address + indexBytes; value <= n; at += entryBytes(groups[value++])) {
    addresses[value] = at;
  }
  const job = create<CountTableJob>();
  job.table = table;
  job.groups = groups;
  job.series = newSeries(family, n);
  job.garners = newView<usize>(groups[n]);
  job.converter = newConverter(groups[n]);
  return job;
}

function solveNextGroup(job: CountTableJob): void {
  const group = job.solved++;
  job.series.solve(group);
  for (let value = job.table.n; value >= 1 && job.groups[value] > group; value--) {
    job.table.count(value).limbs.setVector(LANES * group, job.series.counts[value]);
  }
  const garner = newGarner(newModuli(), group + 1);
  garner.moduli.choose(primeGroup(group).vector(0));
  garner.prepare(group);
  job.garners[group] = changetype<usize>(garner);
}

function convertNextEntries(job: CountTableJob): void {
  const table = job.table;
  const first = job.converted + 1;
  const last = min(job.converted + ENTRIES_PER_STEP, table.n);
  for (let group = 0; group < job.groups[last]; group++) {
    const garner = changetype<Garner>(job.garners[group]);
    for (let value = last; value >= first && job.groups[value] > group; value--) {
      const digits = table.count(value).limbs;
      garner.appendDigits(digits, digits.vector(LANES * group));
    }
  }
  for (let value = first; value <= last; value++) {
    table.count(value).set(job.converter.convert(table.count(value).limbs, job.groups[value]));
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
