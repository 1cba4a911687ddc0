// The series H of `series.ts`, as a list of products of earlier terms. The list is read off the
// splits once and then replayed for every group of primes.

import { Moduli } from "../arithmetic/lanes";
import { Family, has, LOPSIDED } from "../family/family";
import { newSplits } from "../family/splits";
import { create } from "../memory/heap";
import { List, newList, View } from "../memory/view";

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
  /** By rising value, and ended by a value that is never reached. */
  terms!: List<v128>;
  next: i32 = 0;

  rewind(): void {
    this.next = 0;
  }

  /** Adds to `f` the terms not yet added whose value is below `end`. Needs f final up to end/2. */
  addBelow(end: i32, f: View<v128>, moduli: Moduli): void {
    const terms = this.terms.items;
    let next = this.next;
    for (let term = changetype<Term>(terms.from(next)); term.value < end; term = changetype<Term>(terms.from(++next))) {
      const left = f[term.left];
      const weighted = i32x4.add(left, v128.and(left, i32x4.splat(term.twice)));
      f[term.value] = moduli.add(f[term.value], moduli.multiply(weighted, f[term.right]));
    }
    this.next = next;
  }

  push(value: i32, left: i32, right: i32, twice: bool): void {
    this.terms.push(i32x4(value, left, right, twice ? -1 : 0));
  }
}

export function newSource(family: Family, n: i32): Source {
  const source = create<Source>();
  const splits = newSplits(family);
  const lopsided = has(family, LOPSIDED);
  source.terms = newList<v128>(4 * n);
  for (let value = 2; value <= n; value++) {
    splits.describe(value);
    for (let index = splits.sums; index < splits.total; index++) {
      // With F = f/2, half of f(a)·f(b) is twice F(a)·F(b).
      const times = lopsided ? 2 : splits.multiplicity(index);
      if (times > 0) source.push(value, splits.left(index), splits.right(index), times === 2);
    }
    // Half of f² has only half of the lopsided sums with equal operands.
    if (lopsided && value % 2 === 0) source.push(value, value / 2, value / 2, false);
  }
  source.push(i32.MAX_VALUE, 0, 0, false);
  return source;
}
