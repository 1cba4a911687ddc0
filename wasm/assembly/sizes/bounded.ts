// The formulas of n with a given root and at most so many ones, smallest first: listed, or drawn by a uniform rank.

import { Natural, newNatural } from "../arithmetic/natural";
import { Random } from "../arithmetic/random";
import { Formula } from "../family/builder";
import { create } from "../memory/heap";
import { NaturalArray, newNaturalArray } from "./naturals";
import { SizeTally } from "./tally";
import { newSizeUnranker, SizeUnranker } from "./unrank";

@unmanaged
export class Bounded {
  n: i32 = 0;
  most: i32 = 0;
  unranker!: SizeUnranker;
  /** By ones: how many of these formulas have no more. */
  ends!: NaturalArray;
  /** By ones: how many formulas with so many come before the root's in rank order. */
  skipped!: NaturalArray;
  rank!: Natural;
  within!: Natural;

  formulaAtRank(): Formula {
    let ones = this.most;
    while (this.rank.compare(this.ends.at(ones - 1)) < 0) ones--;
    this.within.set(this.rank);
    this.within.addMultiple(this.ends.at(ones - 1), -1);
    this.within.addMultiple(this.skipped.at(ones), 1);
    return this.unranker.unrank(this.n, ones, this.within);
  }
}

/** Needs n in the tally's table, most ≤ n, and an offset below the number of these formulas. */
export function newBounded(tally: SizeTally, n: i32, root: i32, most: i32, offset: Natural): Bounded {
  const bounded = create<Bounded>();
  bounded.n = n;
  bounded.most = most;
  bounded.unranker = newSizeUnranker(tally, n);
  bounded.ends = newNaturalArray(most + 1, tally.limbs);
  bounded.skipped = newNaturalArray(most + 1, tally.limbs);
  bounded.rank = newNatural(tally.limbs);
  bounded.rank.set(offset);
  bounded.within = newNatural(tally.limbs);
  const splits = tally.splits;
  splits.describe(n);
  for (let ones = tally.table.fewest(n); ones <= most; ones++) {
    bounded.ends.at(ones).set(bounded.ends.at(ones - 1));
    bounded.ends.at(ones).addMultiple(tally.ofRoot(root, ones), 1);
    if (splits.first(root) === 0) continue;
    bounded.skipped.at(ones).set(tally.table.count(n, ones));
    tally.addSplits(bounded.skipped.at(ones), splits.first(root), splits.total, ones, -1);
  }
  return bounded;
}

/** The next formula in order. Needs one left to give. The result lasts until the next call. */
export function listBounded(bounded: Bounded): Formula {
  const formula = bounded.formulaAtRank();
  bounded.within.setSmall(1);
  bounded.rank.addMultiple(bounded.within, 1);
  return formula;
}

/** The result lasts until the next call. */
export function drawBounded(bounded: Bounded, random: Random): Formula {
  random.naturalBelow(bounded.rank, bounded.ends.at(bounded.most));
  return bounded.formulaAtRank();
}

export function boundedWork(bounded: Bounded): f64 {
  return bounded.unranker.work;
}
