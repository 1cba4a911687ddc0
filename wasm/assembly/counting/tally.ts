// Exact counts of the formulas under given splits, from the table.

import { Natural, newNatural } from "../arithmetic/natural";
import { Multiplier, newMultiplier } from "../arithmetic/product";
import { ANY_ROOT, Token } from "../family/family";
import { newSplits, Splits } from "../family/splits";
import { create } from "../memory/heap";
import { CountTable } from "./table";

@unmanaged
export class Tally {
  table!: CountTable;
  splits!: Splits;
  multiplier!: Multiplier;
  product!: Natural;
  sum!: Natural;

  /** How many formulas of the described value have this split. Lasts until the next call. */
  ofSplit(index: i32): Natural {
    const table = this.table;
    this.multiplier.multiply(this.product, table.count(this.splits.left(index)), table.count(this.splits.right(index)));
    return this.product;
  }

  /** Adds `sign` times the formulas of the splits from `first` to before `end`. */
  addSplits(sum: Natural, first: i32, end: i32, sign: i32): void {
    for (let index = first; index < end; index++) sum.addMultiple(this.ofSplit(index), sign);
  }

  /** How many formulas of the described value have this root. Lasts until the next call. */
  ofRoot(root: i32): Natural {
    const splits = this.splits;
    if (root === ANY_ROOT) return this.table.count(splits.value);
    this.sum.length = 0;
    if (root !== Token.Add) {
      this.addSplits(this.sum, splits.first(root), splits.end(root), 1);
    } else if (splits.value > 1) {
      this.sum.set(this.table.count(splits.value));
      this.addSplits(this.sum, splits.sums, splits.total, -1);
    }
    return this.sum;
  }

  /** A temporary zero with room for any count in the table. */
  newNumber(): Natural {
    return newNatural(this.table.count(this.table.n).length + 1);
  }
}

export function newTally(table: CountTable): Tally {
  const tally = create<Tally>();
  tally.table = table;
  tally.splits = newSplits(table.family);
  tally.multiplier = newMultiplier(table.count(table.n).length + 2);
  tally.product = tally.newNumber();
  tally.sum = tally.newNumber();
  return tally;
}

/** Needs 1 ≤ n ≤ the table's n. The result lasts until the next call. */
export function tallyCount(tally: Tally, n: i32, root: i32): Natural {
  tally.splits.describe(n);
  return tally.ofRoot(root);
}
