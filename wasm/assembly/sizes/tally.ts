// Exact counts by ones and root, from the table. A *share* is the formulas of one value and number of ones
// that have a given split and a given number of ones on its left.

import { limbsFor, Natural, newNatural } from "../arithmetic/natural";
import { Multiplier, newMultiplier } from "../arithmetic/product";
import { ANY_ROOT, Token } from "../family/family";
import { bitsPerUnit } from "../family/growth";
import { newSplits, Splits } from "../family/splits";
import { create } from "../memory/heap";
import { SizeTable } from "./table";

@unmanaged
export class SizeTally {
  table!: SizeTable;
  splits!: Splits;
  multiplier!: Multiplier;
  /** Room for any count of the table's n. */
  limbs: i32 = 0;
  product!: Natural;
  sum!: Natural;
  total!: Natural;

  /** With the next method, the range of ones that the left operand can have. It may be empty. */
  @inline
  fewestOnLeft(left: i32, right: i32, ones: i32): i32 {
    return max(this.table.fewest(left), ones - right);
  }

  @inline
  mostOnLeft(left: i32, right: i32, ones: i32): i32 {
    return min(left, ones - this.table.fewest(right));
  }

  /** Lasts until the next call. */
  @inline
  share(left: i32, leftOnes: i32, right: i32, rightOnes: i32): Natural {
    this.multiplier.multiply(this.product, this.table.count(left, leftOnes), this.table.count(right, rightOnes));
    return this.product;
  }

  /** Adds `sign` times the formulas with so many ones of the described value's splits from `first` to before `end`. */
  addSplits(sum: Natural, first: i32, end: i32, ones: i32, sign: i32): void {
    for (let split = first; split < end; split++) {
      const left = this.splits.left(split);
      const right = this.splits.right(split);
      const most = this.mostOnLeft(left, right, ones);
      for (let leftOnes = this.fewestOnLeft(left, right, ones); leftOnes <= most; leftOnes++) {
        sum.addMultiple(this.share(left, leftOnes, right, ones - leftOnes), sign);
      }
    }
  }

  /** How many formulas of the described value have so many ones and this root. Lasts until the next call. */
  ofRoot(root: i32, ones: i32): Natural {
    const splits = this.splits;
    const all = this.table.count(splits.value, ones);
    if (root === ANY_ROOT) return all;
    this.sum.length = 0;
    if (root !== Token.Add) {
      this.addSplits(this.sum, splits.first(root), splits.end(root), ones, 1);
    } else if (splits.value > 1) {
      this.sum.set(all);
      this.addSplits(this.sum, splits.sums, splits.total, ones, -1);
    }
    return this.sum;
  }
}

export function newSizeTally(table: SizeTable): SizeTally {
  const tally = create<SizeTally>();
  tally.table = table;
  tally.splits = newSplits(table.family);
  tally.limbs = limbsFor(bitsPerUnit(table.family) * table.n) + 2;
  tally.multiplier = newMultiplier(tally.limbs);
  tally.product = newNatural(tally.limbs);
  tally.sum = newNatural(tally.limbs);
  tally.total = newNatural(tally.limbs);
  return tally;
}

/** How many formulas of n have from `least` to `most` ones. Needs n in the table. Lasts until the next call. */
export function countByOnes(tally: SizeTally, n: i32, root: i32, least: i32, most: i32): Natural {
  tally.splits.describe(n);
  tally.total.length = 0;
  for (let ones = max(least, tally.table.fewest(n)); ones <= min(most, n); ones++) {
    tally.total.addMultiple(tally.ofRoot(root, ones), 1);
  }
  return tally.total;
}
