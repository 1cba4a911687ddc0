// The table of exact counts. An entry first collects its digits, for just the primes that it needs,
// and is then overwritten by its limbs, so the table is the only large block.

import { limbsForGroups } from "../arithmetic/crt";
import { Converter, newConverter } from "../arithmetic/crt-table";
import { Natural } from "../arithmetic/natural";
import { groupBits } from "../arithmetic/primes";
import { Family } from "../family/family";
import { bitsPerUnit } from "../family/growth";
import { create, extraOf } from "../memory/heap";
import { DONE, progress } from "../memory/job";
import { newView, View, viewAt } from "../memory/view";
import { newSweep, Sweep } from "./sweep";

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
  sweep!: Sweep;
  table!: CountTable;
  /** How many groups of primes each entry needs. */
  groups!: View<i32>;
  converter!: Converter;
  converted: i32 = 0;
}

function entryBytes(groups: i32): usize {
  return offsetof<Natural>() + limbsForGroups(groups) * sizeof<u32>();
}

/** `groupsFor` of every value up to n, in one pass. */
function groupsByValue(family: Family, n: i32): View<i32> {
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
  job.sweep = newSweep(family, n);
  job.converter = newConverter(job.sweep.groups);
  return job;
}

export function stepCountTable(job: CountTableJob): f64 {
  const sweep = job.sweep;
  const table = job.table;
  if (sweep.progress !== DONE) {
    sweep.advance();
    for (let value = table.n; value >= 1 && job.groups[value] >= sweep.solved; value--) {
      sweep.garner.appendDigits(table.count(value).limbs, sweep.series.counts[value]);
    }
    return sweep.progress / 2;
  }
  for (const stop = min(job.converted + ENTRIES_PER_STEP, table.n); job.converted < stop; ) {
    const entry = table.count(++job.converted);
    entry.set(job.converter.convert(entry.limbs, job.groups[job.converted]));
  }
  return progress(table.n + job.converted, 2 * table.n);
}

export function countTableResult(job: CountTableJob): CountTable {
  return job.table;
}
