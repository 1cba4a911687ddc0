// The series H of `series.ts`: products of earlier terms. Those for the gate * are nearly all of them, and are
// added as in a sieve, so that the smaller operand is a fixed factor. The rest are read off the splits once, and
// replayed for every group of primes.

import { Factor, fold, Moduli } from "../arithmetic/lanes";
import { Family, has, LOPSIDED, MUL } from "../family/family";
import { newSplits } from "../family/splits";
import { create } from "../memory/heap";
import { List, newList, View } from "../memory/view";

/** So many terms of H stay in the cache while the sieve passes over them. */
const MOST_AT_ONCE = 16384;

/** H[value] has the term F[left]·F[right], twice where `twice` is all ones. */
@unmanaged
class Term {
  value: i32 = 0;
  left: i32 = 0;
  right: i32 = 0;
  twice: i32 = 0;
}

@unmanaged
export class Source {
  family: Family = 0;
  n: i32 = 0;
  /** By rising value, and ended by a value that is never reached. */
  terms!: List<v128>;
  next: i32 = 0;
  /** H has been added below this. */
  added: i32 = 0;
  factor!: Factor;

  rewind(): void {
    this.next = 0;
    this.added = 0;
  }

  /** Sees that H below `end` is added to `f`, where it is below 2p. Needs f final below known ≥ end/2. */
  addBelow(end: i32, known: i32, f: View<v128>, moduli: Moduli): void {
    if (this.added >= end) return;
    const stop = min(max(end, min(2 * known, this.added + MOST_AT_ONCE)), this.n + 1);
    if (has(this.family, MUL)) this.addProducts(stop, f, moduli);
    const terms = this.terms.items;
    for (; changetype<Term>(terms.from(this.next)).value < stop; this.next++) {
      const term = changetype<Term>(terms.from(this.next));
      const left = f[term.left];
      const weighted = i32x4.add(left, v128.and(left, i32x4.splat(term.twice)));
      f[term.value] = fold(i32x4.add(f[term.value], moduli.multiply(weighted, f[term.right])), moduli.twiceP);
    }
    this.added = stop;
  }

  /** a·b and b·a both count. A lopsided family has only one, but half of f(a)·f(b) is twice F(a)·F(b). */
  private addProducts(stop: i32, f: View<v128>, moduli: Moduli): void {
    const p = moduli.p;
    const twiceP = moduli.twiceP;
    const factor = this.factor;
    const skipsSquare = i32(!has(this.family, LOPSIDED));
    for (let small = 2; small * small < stop; small++) {
      factor.set(moduli.add(f[small], f[small]), moduli);
      const least = max(small + skipsSquare, (this.added + small - 1) / small);
      const end = f.from(stop).address;
      for (let large = f.from(least), sum = f.from(small * least); sum.address < end; sum = sum.from(small)) {
        sum[0] = fold(i32x4.add(sum[0], factor.times(large[0], p)), twiceP);
        large = large.from(1);
      }
    }
  }

  push(value: i32, left: i32, right: i32, twice: bool): void {
    this.terms.push(i32x4(value, left, right, twice ? -1 : 0));
  }
}

export function newSource(family: Family, n: i32): Source {
  const source = create<Source>();
  const splits = newSplits(family & ~MUL);
  const lopsided = has(family, LOPSIDED);
  source.family = family;
  source.n = n;
  source.factor = create<Factor>();
  source.terms = newList<v128>(lopsided ? n : 64);
  for (let value = 2, root = 2; value <= n; value++) {
    splits.describe(value);
    for (let index = splits.sums; index < splits.total; index++) {
      source.push(value, splits.left(index), splits.right(index), lopsided);
    }
    // Half of f² has only half of the lopsided sums with equal operands.
    if (lopsided && value % 2 === 0) source.push(value, value / 2, value / 2, false);
    // The sieve leaves out the products a·a that count once.
    if (!lopsided && has(family, MUL) && value === root * root) source.push(value, root, root++, false);
  }
  source.push(i32.MAX_VALUE, 0, 0, false);
  return source;
}
