// From a rank among the formulas of one value and number of ones to its formula. The order is by split, then
// by the left operand's ones, then by its rank, then by the right one's. As in `ranking/unrank.ts`, the scan
// for the share starts at the nearer end. Since each part's size is known, its bytes go straight to their place.

import { Natural, newNatural } from "../arithmetic/natural";
import { divide } from "../arithmetic/product";
import { Formula, newFormula } from "../family/builder";
import { has, LOPSIDED, Token } from "../family/family";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { NaturalArray, newNaturalArray } from "./naturals";
import { SizeTally } from "./tally";

/** What a node costs besides its scan, counted in shares. */
const WORK_AT_A_NODE = 2;

@unmanaged
export class SizeUnranker {
  tally!: SizeTally;
  formula!: Formula;
  /** The parts still to write: a stack of their values, ones, first bytes and ranks. */
  values!: View<i32>;
  ones!: View<i32>;
  starts!: View<i32>;
  ranks!: NaturalArray;
  height: i32 = 0;
  fromEnd!: Natural;
  scaled!: Natural;
  /** Where the last scan stopped. */
  split: i32 = 0;
  leftOnes: i32 = 0;
  /** The splits and shares looked at so far. */
  work: f64 = 0;

  /** Needs rank < count(value, ones). The result lasts until the next call. */
  unrank(value: i32, ones: i32, rank: Natural): Formula {
    this.formula.size = 2 * ones - 1;
    memory.fill(this.formula.bytes.address, u8(Token.One), this.formula.size);
    this.ranks.at(0).set(rank);
    this.push(value, ones, 0);
    while (this.height > 0) {
      if (this.values[--this.height] > 1) this.splitPart(this.height);
    }
    return this.formula;
  }

  @inline
  private push(value: i32, ones: i32, start: i32): void {
    this.values[this.height] = value;
    this.ones[this.height] = ones;
    this.starts[this.height++] = start;
  }

  private splitPart(top: i32): void {
    const table = this.tally.table;
    const splits = this.tally.splits;
    const ones = this.ones[top];
    const start = this.starts[top];
    const rank = this.ranks.at(top);
    splits.describe(this.values[top]);
    this.fromEnd.set(table.count(splits.value, ones));
    this.fromEnd.addMultiple(rank, -1);
    this.scaled.setMultiple(this.fromEnd, has(splits.family, LOPSIDED) ? splits.value : 1);
    if (this.scaled.compare(rank) < 0) {
      this.scan(this.fromEnd, ones, true);
      rank.set(this.tally.product);
      rank.addMultiple(this.fromEnd, -1);
    } else this.scan(rank, ones, false);

    const right = splits.right(this.split);
    divide(rank, table.count(right, ones - this.leftOnes), this.ranks.at(top + 1));
    this.formula.bytes[start + 2 * ones - 2] = u8(splits.gate(this.split));
    this.push(right, ones - this.leftOnes, start + 2 * this.leftOnes - 1);
    this.push(splits.left(this.split), this.leftOnes, start);
    this.work += WORK_AT_A_NODE;
  }

  /** Takes whole shares off `rest`, which counts from 0 forward or from 1 backward. The last stays in `product`. */
  private scan(rest: Natural, ones: i32, backward: bool): void {
    const tally = this.tally;
    const step = backward ? -1 : 1;
    for (let split = backward ? tally.splits.total - 1 : 0; ; split += step) {
      const left = tally.splits.left(split);
      const right = tally.splits.right(split);
      const fewest = tally.fewestOnLeft(left, right, ones);
      const most = tally.mostOnLeft(left, right, ones);
      if (fewest > most) this.work++;
      for (let leftOnes = backward ? most : fewest; leftOnes >= fewest && leftOnes <= most; leftOnes += step) {
        const share = tally.share(left, leftOnes, right, ones - leftOnes);
        this.work++;
        if (rest.compare(share) < i32(backward)) {
          this.split = split;
          this.leftOnes = leftOnes;
          return;
        }
        rest.addMultiple(share, -1);
      }
    }
  }
}

/** For formulas of n. */
export function newSizeUnranker(tally: SizeTally, n: i32): SizeUnranker {
  const unranker = create<SizeUnranker>();
  unranker.tally = tally;
  unranker.formula = newFormula(n);
  unranker.values = newView<i32>(n);
  unranker.ones = newView<i32>(n);
  unranker.starts = newView<i32>(n);
  unranker.ranks = newNaturalArray(n, tally.limbs);
  unranker.fromEnd = newNatural(tally.limbs);
  unranker.scaled = newNatural(tally.limbs);
  return unranker;
}
