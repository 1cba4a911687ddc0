// weight(v) = count(v)·xᵛ with x ≈ 1/ρ: the counts in floating point, scaled to stay near 1.
//
// Up to `LARGEST_EXACT_SAMPLE` they come from the recurrence, and then from `law.ts`.
// Each of the former has a relative error of at most 16·(v − 1) roundings. By induction: a sum's operands bring
// 16·(v − 2), and compensated summation adds fewer than 16. An atom's operands bring at most 8·v, which
// leaves room for the power of x and a plain sum over its splits.

import { Family, has, LOPSIDED } from "../family/family";
import { atomWeight, growthRate } from "../family/growth";
import { newSplits, Splits } from "../family/splits";
import { create, extraOf } from "../memory/heap";
import { progress } from "../memory/job";
import { newZeros, View, viewAt } from "../memory/view";
import { fitLaw, Law } from "./law";

/** Fixed for every host, so that a seed means the same everywhere. */
export const LARGEST_EXACT_SAMPLE = 10000;
/** Past this value atoms are under 2^−250 of the whole, far less than one rounding. */
const LARGEST_WEIGHED_ATOM = 400;
const VALUES_PER_STEP = 128;
const FITTED_PER_STEP = 4096;
const TERMS_PER_ROUND = 16;

export function isExactSample(n: i32): bool {
  return n <= LARGEST_EXACT_SAMPLE;
}

/** One block: this header, then the weights. */
@unmanaged
export class Weights {
  family: Family = 0;
  n: i32 = 0;
  x: f64 = 0;

  @inline
  get values(): View<f64> {
    return viewAt<f64>(extraOf(this));
  }
}

@unmanaged
export class WeightsJob {
  weights!: Weights;
  splits!: Splits;
  /** How far the recurrence goes. */
  last: i32 = 0;
  law!: Law;
  /** weight(v) at index last − v, so that both operands of a sum are read upwards. */
  reversed!: View<f64>;
  known: i32 = 0;
}

function fourProducts(a: View<f64>, b: View<f64>): v128 {
  return f64x2.add(f64x2.mul(a.vector(0), b.vector(0)), f64x2.mul(a.vector(2), b.vector(2)));
}

/** Σ a[i]·b[i] over i < count, summed pairwise within a round and by Kahan's method across rounds. */
function dot(a: View<f64>, b: View<f64>, count: i32): f64 {
  let sums = f64x2.splat(0);
  let lost = f64x2.splat(0);
  let at = 0;
  for (; at + TERMS_PER_ROUND <= count; at += TERMS_PER_ROUND) {
    const x = a.from(at);
    const y = b.from(at);
    const low = f64x2.add(fourProducts(x, y), fourProducts(x.from(4), y.from(4)));
    const high = f64x2.add(fourProducts(x.from(8), y.from(8)), fourProducts(x.from(12), y.from(12)));
    const round = f64x2.sub(f64x2.add(low, high), lost);
    const next = f64x2.add(sums, round);
    lost = f64x2.sub(f64x2.sub(next, sums), round);
    sums = next;
  }
  let sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  for (let error: f64 = 0; at < count; at++) {
    const term = a[at] * b[at] - error;
    const next = sum + term;
    error = next - sum - term;
    sum = next;
  }
  return sum;
}

/** Needs n ≥ 1. A value's weight does not depend on n. */
export function startWeights(family: Family, n: i32): WeightsJob {
  const weights = create<Weights>((n + 1) * sizeof<f64>());
  weights.family = family;
  weights.n = n;
  weights.x = 1 / growthRate(family);
  const job = create<WeightsJob>();
  job.weights = weights;
  job.splits = newSplits(family);
  job.last = min(n, LARGEST_EXACT_SAMPLE);
  job.reversed = newZeros<f64>(job.last + 1);
  weights.values[1] = weights.x;
  job.reversed[job.last - 1] = weights.x;
  job.known = 1;
  return job;
}

function stepRecurrence(job: WeightsJob): void {
  const weights = job.weights;
  const values = weights.values;
  const last = job.last;
  const mirrors: f64 = has(weights.family, LOPSIDED) ? 1 : 2;
  for (const stop = min(job.known + VALUES_PER_STEP, last); job.known < stop; ) {
    const value = ++job.known;
    let weight = mirrors * dot(values.from(1), job.reversed.from(last - value + 1), (value - 1) / 2);
    if (value % 2 === 0) weight += values[value / 2] * values[value / 2];
    job.splits.describe(value);
    if (value <= LARGEST_WEIGHED_ATOM) weight += atomWeight(job.splits, values, weights.x);
    values[value] = weight;
    job.reversed[last - value] = weight;
  }
}

function stepLaw(job: WeightsJob): void {
  const values = job.weights.values;
  if (job.known === job.last) job.law = fitLaw(values, job.last);
  const stop = min(job.known + FITTED_PER_STEP, job.weights.n);
  for (let value = job.known + 1; value <= stop; value++) values[value] = job.law.weight(value);
  job.known = stop;
}

export function stepWeights(job: WeightsJob): f64 {
  if (job.known < job.last) stepRecurrence(job);
  else if (job.known < job.weights.n) stepLaw(job);
  return progress(job.known, job.weights.n);
}

export function weightOf(weights: Weights, value: i32): f64 {
  return weights.values[value];
}

export function weightsResult(job: WeightsJob): Weights {
  return job.weights;
}
