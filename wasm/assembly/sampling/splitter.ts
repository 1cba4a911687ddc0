// Draws a gate's split, each as often as it has formulas: it is where a uniform real U falls among the splits' shares.
// Floating point finds that place, and stands only if U is further from both boundaries than rounding
// could carry it; otherwise the referee decides. So every choice is the one exact arithmetic would make.
// Past `LARGEST_EXACT_SAMPLE` there is no referee, and floating point has the last word.

import { fractionOf, newRandom, Random, ULP } from "../arithmetic/random";
import { has, LOPSIDED, Token } from "../family/family";
import { floatPower } from "../family/growth";
import { newSplits, Splits } from "../family/splits";
import { create } from "../memory/heap";
import { newReferee, Referee } from "./referee";
import { isExactSample, LARGEST_EXACT_SAMPLE, Weights } from "./weights";

/**
 * Times the value, this bounds the error of a comparison as a share of the total: each side has 16 roundings
 * a unit from the weights and at most two from its own sum and powers, and U is known to one more.
 */
const ROUNDING_MARGIN: f64 = 64 * ULP;

@unmanaged
export class Splitter {
  weights!: Weights;
  splits!: Splits;
  referee!: Referee;
  random!: Random;
  margin: f64 = 0;

  /** A split of a formula with this root, or of an atom if the root is `ANY_ROOT`. Needs one to exist. */
  drawSplit(value: i32, root: i32): i32 {
    const splits = this.splits;
    splits.describe(value);
    let index: i32;
    if (root === Token.Add) {
      do index = this.drawSummand(value, this.random.next()) - 1;
      while (index < 0);
    } else {
      index = this.drawAtomSplit(max(splits.first(root), splits.sums), splits.end(root));
    }
    const mirrored = splits.multiplicity(index) === 2 && (this.random.next() & 1) === 1;
    return mirrored ? splits.indexOf(splits.gate(index), splits.right(index)) : index;
  }

  /** The smaller operand of a sum, or 0 for an atom. */
  @inline
  drawSummand(value: i32, bits: u64): i32 {
    const weights = this.weights.values;
    const lopsided = has(this.weights.family, LOPSIDED);
    // Each unequal pair counts twice in a plain family; halving the total does the same.
    const total = lopsided ? weights[value] : weights[value] * 0.5;
    const target = fractionOf(bits) * total;
    let below: f64 = 0;
    let above: f64 = 0;
    let smaller = 0;
    for (const pairs = (value - 1) >> 1; above <= target && smaller < pairs; ) {
      below = above;
      smaller++;
      above += weights[smaller] * weights[value - smaller];
    }
    if (above <= target && value % 2 === 0) {
      below = above;
      smaller++;
      above += weights[smaller] * weights[smaller] * (lopsided ? 1 : 0.5);
    }
    const margin = this.margin * value * total;
    if ((target - below > margin && above - target > margin) || !isExactSample(value)) return smaller;
    if (target - above > margin) return 0;
    return this.askReferee(value, bits);
  }

  private askReferee(value: i32, bits: u64): i32 {
    this.splits.describe(value);
    const index = this.referee.settle(value, 0, this.splits.total, bits);
    return index < this.splits.sums ? index + 1 : 0;
  }

  private drawAtomSplit(first: i32, end: i32): i32 {
    const splits = this.splits;
    let heaviest = 0;
    for (let index = first; index < end; index++) heaviest = max(heaviest, splits.left(index) + splits.right(index));
    let total: f64 = 0;
    for (let index = first; index < end; index++) total += this.atomShare(index, heaviest);

    const bits = this.random.next();
    const target = fractionOf(bits) * total;
    const margin = this.margin * splits.value * total;
    let below: f64 = 0;
    for (let index = first; index < end; index++) {
      const above = below + this.atomShare(index, heaviest);
      if (above > target && (min(target - below, above - target) > margin || !isExactSample(splits.value)))
        return index;
      below = above;
    }
    return isExactSample(splits.value) ? this.referee.settle(splits.value, first, end, bits) : first;
  }

  /** The folded split's formulas, times x^heaviest so that the largest share cannot underflow. */
  private atomShare(index: i32, heaviest: i32): f64 {
    const left = this.splits.left(index);
    const right = this.splits.right(index);
    const scale = floatPower(this.weights.x, heaviest - left - right);
    return this.splits.multiplicity(index) * this.weights.values[left] * this.weights.values[right] * scale;
  }
}

/** For values up to n, within the weights. A margin above `ROUNDING_MARGIN` only calls the referee more. */
export function newSplitter(weights: Weights, n: i32, seed: u64, margin: f64): Splitter {
  const splitter = create<Splitter>();
  splitter.weights = weights;
  splitter.splits = newSplits(weights.family);
  splitter.referee = newReferee(weights.family, min(n, LARGEST_EXACT_SAMPLE), seed);
  splitter.random = newRandom(seed, 0);
  splitter.margin = max(margin, ROUNDING_MARGIN);
  return splitter;
}
