// From a rank to its formula's splits. At each node the rank falls in one split's share, and what is
// left divides into the operands' ranks. Nearly all formulas have one small operand, so the scan
// starts at the nearer end, where the products are also the cheapest.

import { Natural, newNatural } from "../arithmetic/natural";
import { divide } from "../arithmetic/product";
import { Tally } from "../counting/tally";
import { has, LOPSIDED } from "../family/family";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";

@unmanaged
export class Unranker {
  tally!: Tally;
  /** The values still to split, each on top of its rank: limbs, then their number, then the value. */
  stack!: View<u32>;
  height: i32 = 0;
  rank!: Natural;
  quotient!: Natural;
  fromEnd!: Natural;

  /** Needs rank < count(value). */
  push(value: i32, rank: Natural): void {
    if (value === 1) return;
    this.stack.from(this.height).copy(rank.limbs, rank.length);
    this.height += rank.length + 2;
    this.stack[this.height - 2] = rank.length;
    this.stack[this.height - 1] = value;
  }

  /** The split of the next node in preorder. Needs height > 0. */
  nextSplit(): i32 {
    const splits = this.tally.splits;
    const rank = this.rank;
    splits.describe(this.stack[this.height - 1]);
    rank.length = this.stack[this.height - 2];
    this.height -= rank.length + 2;
    rank.limbs.copy(this.stack.from(this.height), rank.length);

    const index = this.isNearerTheEnd() ? this.scanBackward() : this.scanForward();
    divide(rank, this.tally.table.count(splits.right(index)), this.quotient);
    this.push(splits.right(index), rank);
    this.push(splits.left(index), this.quotient);
    return index;
  }

  /** Also sets `fromEnd`. Lopsided splits near the end are few and dear, so only the last sliver counts. */
  private isNearerTheEnd(): bool {
    const splits = this.tally.splits;
    this.fromEnd.set(this.tally.table.count(splits.value));
    this.fromEnd.addMultiple(this.rank, -1);
    this.quotient.setMultiple(this.fromEnd, has(splits.family, LOPSIDED) ? splits.value : 1);
    return this.quotient.compare(this.rank) < 0;
  }

  /** Both scans leave in `rank` the rank within the split. */
  private scanForward(): i32 {
    let index = 0;
    for (let share = this.tally.ofSplit(0); this.rank.compare(share) >= 0; share = this.tally.ofSplit(++index)) {
      this.rank.addMultiple(share, -1);
    }
    return index;
  }

  private scanBackward(): i32 {
    let index = this.tally.splits.total - 1;
    let share = this.tally.ofSplit(index);
    for (; this.fromEnd.compare(share) > 0; share = this.tally.ofSplit(--index)) this.fromEnd.addMultiple(share, -1);
    this.rank.set(share);
    this.rank.addMultiple(this.fromEnd, -1);
    return index;
  }
}

/** For formulas of n. */
export function newUnranker(tally: Tally, n: i32): Unranker {
  const unranker = create<Unranker>();
  const limbs = tally.table.count(n).length;
  unranker.tally = tally;
  // At most n/2 values wait at once, and the product of their counts is at most count(n).
  unranker.stack = newView<u32>(limbs + 3 * (n / 2 + 1));
  unranker.rank = newNatural(limbs);
  unranker.quotient = newNatural(limbs);
  unranker.fromEnd = newNatural(limbs);
  return unranker;
}
