// The table of exact counts by value and ones. An entry collects its residues one group of
// primes at a time, and they are then overwritten by its limbs.

import { Converter, newConverter } from "../arithmetic/crt-table";
import { LANES } from "../arithmetic/lanes";
import { Natural } from "../arithmetic/natural";
import { entryBytes, groupsByValue } from "../counting/table";
import { Family } from "../family/family";
import { newSplits } from "../family/splits";
import { create, extraOf } from "../memory/heap";
import { progress } from "../memory/job";
import { newView, View } from "../memory/view";
import { newPolynomials, Polynomials } from "./polynomials";

const POINTS_PER_STEP = 8;

@unmanaged
class Row {
  /** The fewest ones of this value. The row has an entry for each number from this to the value. */
  fewest: i32 = 0;
  entries: usize = 0;
  stride: usize = 0;
}

/** One block: this header, the rows, then their entries. */
@unmanaged
export class SizeTable {
  family: Family = 0;
  n: i32 = 0;

  @inline
  row(value: i32): Row {
    return changetype<Row>(extraOf(this) + value * offsetof<Row>());
  }

  @inline
  fewest(value: i32): i32 {
    return this.row(value).fewest;
  }

  /** Needs 1 ≤ value ≤ n and fewest(value) ≤ ones ≤ value. */
  @inline
  count(value: i32, ones: i32): Natural {
    const row = this.row(value);
    return changetype<Natural>(row.entries + usize(ones - row.fewest) * row.stride);
  }
}

@unmanaged
export class SizeTableJob {
  table!: SizeTable;
  polynomials!: Polynomials;
  converter!: Converter;
  /** How many groups of primes each row needs. */
  groups!: View<i32>;
  solved: i32 = 0;
  evaluated: i32 = 0;
  converted: i32 = 0;
}

function fewestByValue(family: Family, n: i32): View<i32> {
  const splits = newSplits(family);
  const fewest = newView<i32>(n + 1);
  for (let value = 1; value <= n; value++) {
    let least = value;
    splits.describe(value);
    for (let split = 0, end = splits.total; split < end; split++) {
      least = min(least, fewest[splits.left(split)] + fewest[splits.right(split)]);
    }
    fewest[value] = least;
  }
  return fewest;
}

/** Needs 1 ≤ n ≤ 2,048. */
export function startSizeTable(family: Family, n: i32): SizeTableJob {
  const groups = groupsByValue(family, n);
  const fewest = fewestByValue(family, n);
  const rowBytes = (n + 1) * offsetof<Row>();
  let bytes = u64(rowBytes);
  for (let value = 1; value <= n; value++) bytes += usize(value - fewest[value] + 1) * entryBytes(groups[value]);
  const table = create<SizeTable>(bytes);
  table.family = family;
  table.n = n;
  for (let value = 1, at = extraOf(table) + rowBytes; value <= n; value++) {
    const row = table.row(value);
    row.fewest = fewest[value];
    row.entries = at;
    row.stride = entryBytes(groups[value]);
    at += usize(value - row.fewest + 1) * row.stride;
  }
  const job = create<SizeTableJob>();
  job.table = table;
  job.groups = groups;
  job.polynomials = newPolynomials(family, n);
  job.converter = newConverter(groups[n]);
  return job;
}

function storeRowResidues(job: SizeTableJob, value: i32): void {
  const table = job.table;
  job.polynomials.interpolate(value);
  for (let ones = table.fewest(value); ones <= value; ones++) {
    table.count(value, ones).limbs.setVector(LANES * job.solved, job.polynomials.coefficient(value, ones));
  }
}

function evaluateNextPoints(job: SizeTableJob): void {
  const polynomials = job.polynomials;
  if (job.evaluated === 0) polynomials.choosePrimes(job.solved);
  for (let done = 0; done < POINTS_PER_STEP; done++) polynomials.evaluateAt(job.evaluated++);
  if (job.evaluated < polynomials.points) return;
  for (let value = job.table.n; value >= 1 && job.groups[value] > job.solved; value--) storeRowResidues(job, value);
  job.evaluated = 0;
  job.solved++;
}

function convertNextRow(job: SizeTableJob): void {
  const value = ++job.converted;
  for (let ones = job.table.fewest(value); ones <= value; ones += 2) {
    job.converter.convert(
      job.table.count(value, ones),
      job.table.count(value, min(ones + 1, value)),
      job.groups[value],
    );
  }
}

export function stepSizeTable(job: SizeTableJob): f64 {
  const n = job.table.n;
  if (job.solved < job.groups[n]) evaluateNextPoints(job);
  else convertNextRow(job);
  return progress(job.solved + f64(job.evaluated) / job.polynomials.points + f64(job.converted) / n, job.groups[n] + 1);
}

export function sizeTableResult(job: SizeTableJob): SizeTable {
  return job.table;
}
