// The growth rate ρ of a family's counts, in floating point. It sizes the exact counts and scales
// the sampling weights.

import { newView, View, viewAt } from "../memory/view";
import { FAMILIES, Family, has, LOPSIDED } from "./family";
import { newSplits, Splits } from "./splits";

/** h is cut off here. That leaves a plain family's ρ right to a float, and a lopsided one's to 10^−4. */
const TERMS = 128;

const knownRates = viewAt<f64>(memory.data(FAMILIES * sizeof<f64>(), 8));

/** Σ weights[left]·weights[right]·x^(value − left − right) over the products and powers of the described value. */
export function atomWeight(splits: Splits, weights: View<f64>, x: f64): f64 {
  let sum: f64 = 0;
  for (let index = splits.sums; index < splits.total; index++) {
    const left = splits.left(index);
    const right = splits.right(index);
    sum += weights[left] * weights[right] * floatPower(x, splits.value - left - right);
  }
  return sum;
}

/** x^exponent for exponent ≥ 0, with at most `exponent` roundings' worth of error. */
export function floatPower(x: f64, exponent: i32): f64 {
  let power: f64 = 1;
  for (let square = x, rest = exponent; rest > 0; rest >>= 1, square *= square) {
    if (rest & 1) power *= square;
  }
  return power;
}

/**
 * The coefficient of h in f = h + f² (lopsided: f = h + f²/2), at the described value.
 * Half of f² has only half of the sums with equal operands, so h carries the other half.
 */
function sourceTerm(splits: Splits, counts: View<f64>): f64 {
  const value = splits.value;
  if (value === 1) return 1;
  const half = has(splits.family, LOPSIDED) && value % 2 === 0 ? counts[value / 2] : 0;
  return atomWeight(splits, counts, 1) + (half * half) / 2;
}

/** Solves h(1/ρ) = 1/4 (lopsided: 1/2). */
function solveRate(family: Family): f64 {
  const share: f64 = has(family, LOPSIDED) ? 0.5 : 1;
  const splits = newSplits(family);
  const counts = newView<f64>(TERMS + 1);
  const source = newView<f64>(TERMS + 1);
  for (let value = 1; value <= TERMS; value++) {
    splits.describe(value);
    source[value] = sourceTerm(splits, counts);
    if (2 * value > TERMS) continue;
    let square: f64 = 0;
    for (let left = 1; left < value; left++) square += counts[left] * counts[value - left];
    counts[value] = source[value] + share * square;
  }
  // h is convex and h(x) ≥ x, so Newton's method falls to the root from this start.
  const target = 0.25 / share;
  let x = target;
  for (let step: f64 = 1; step > 1e-12; x -= step) {
    let height: f64 = 0;
    let slope: f64 = 0;
    for (let value = TERMS; value >= 1; value--) {
      slope = slope * x + source[value] * value;
      height = (height + source[value]) * x;
    }
    step = (height - target) / slope;
  }
  return 1 / x;
}

export function growthRate(family: Family): f64 {
  if (knownRates[family] === 0) knownRates[family] = solveRate(family);
  return knownRates[family];
}

/**
 * An upper bound on log₂ count(n)/n. Wherever f(x) converges it is at most 1, so count(n) ≤ x^−n.
 * The margins make x small enough to prove that from a few terms: see docs/COUNTING.md.
 */
export function bitsPerUnit(family: Family): f64 {
  return Math.log(growthRate(family) * (has(family, LOPSIDED) ? 1.02 : 1.000001)) * Math.LOG2E;
}
