// The summands: numbers that have no shortest formula rooted at +. Any shortest sum flattens into
// summands, and the cheap ones are few, so they are the only terms that a search for sums must try.
// With -, a term has either sign, and a number with a shortest difference is no summand either.

import { Family, has, POW, SUB } from "../family/family";
import { create } from "../memory/heap";
import { List, newList, newZeros, View } from "../memory/view";
import { largestWith } from "./bounds";

const COSTS = 256;

@unmanaged
export class Summands {
  family: Family = 0;
  ones!: View<u8>;
  /** By cost: a rising list, and how far the table has been scanned for it. */
  lists!: View<usize>;
  scanned!: View<i32>;

  /** The summands with so many ones: all below `end`, and maybe more. Needs `end` final entries, a multiple of 16. */
  withCost(cost: i32, end: i32): List<i32> {
    if (this.scanned[cost] < end) this.scan(cost, end);
    return changetype<List<i32>>(this.lists[cost]);
  }

  private scan(cost: i32, end: i32): void {
    if (this.lists[cost] === 0) this.lists[cost] = changetype<usize>(newList<i32>());
    const list = changetype<List<i32>>(this.lists[cost]);
    const wanted = i8x16.splat(i8(cost));
    for (let at = this.scanned[cost]; at < end; at += 16) {
      for (let hits = i8x16.bitmask(i8x16.eq(this.ones.vector(at), wanted)); hits !== 0; hits &= hits - 1) {
        if (!this.hasShortestSum(at + ctz(hits), end)) list.push(at + ctz(hits));
      }
    }
    const complete = !has(this.family, POW) && largestWith(cost) < u64(end);
    this.scanned[cost] = complete ? i32.MAX_VALUE : end;
  }

  /** The cheapest term of a sum has at most half of its ones. */
  private hasShortestSum(value: i32, end: i32): bool {
    const total = i32(this.ones[value]);
    for (let cost = 1; 2 * cost <= total; cost++) {
      const terms = this.withCost(cost, end);
      for (let index = 0; index < terms.length && terms.items[index] < value; index++) {
        const term = terms.items[index];
        if (cost + this.ones[value - term] === total) return true;
        if (has(this.family, SUB) && term < end - value && cost + this.ones[value + term] === total) return true;
      }
    }
    return false;
  }
}

export function newSummands(family: Family, ones: View<u8>): Summands {
  const summands = create<Summands>();
  summands.family = family;
  summands.ones = ones;
  summands.lists = newZeros<usize>(COSTS);
  summands.scanned = newZeros<i32>(COSTS);
  return summands;
}
