// A store that holds every formula up to a small value. A term is its rank and its value, so making one is
// a multiplication and two additions, with no search.

import { Family, Token } from "../family/family";
import { newSplits, Splits } from "../family/splits";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { LEAF } from "./moves";

const VALUE_BITS = 5;
const VALUES = 1 << VALUE_BITS;

export function termOf(value: i32, rank: i32): i32 {
  return (rank << VALUE_BITS) | value;
}

export function rankPart(term: i32): i32 {
  return term >> VALUE_BITS;
}

function valuePart(term: i32): i32 {
  return term & (VALUES - 1);
}

/** The low bits of `*`, `+` and `^` differ: 2, 3 and 6. */
function splitKey(gate: i32, left: i32, right: i32): i32 {
  return ((((gate & 7) << VALUE_BITS) | left) << VALUE_BITS) | right;
}

@unmanaged
export class RankedTerms {
  splits!: Splits;
  counts!: View<i32>;
  /** Where each value's formulas start in the arrays below. */
  starts!: View<i32>;
  /** The first term of each split. */
  firsts!: View<i32>;
  gates!: View<u8>;
  lefts!: View<i32>;
  rights!: View<i32>;

  /** Numbers all terms from 0, with no gaps. */
  @inline
  indexOf(term: i32): i32 {
    return this.starts[valuePart(term)] + rankPart(term);
  }

  @inline
  gate(term: i32): i32 {
    return this.gates[this.indexOf(term)];
  }

  @inline
  left(term: i32): i32 {
    return this.lefts[this.indexOf(term)];
  }

  @inline
  right(term: i32): i32 {
    return this.rights[this.indexOf(term)];
  }

  @inline
  make(gate: i32, left: i32, right: i32): i32 {
    const within = rankPart(left) * this.counts[valuePart(right)] + rankPart(right);
    return this.firsts[splitKey(gate, valuePart(left), valuePart(right))] + termOf(0, within);
  }

  visit(): void {}

  isSpent(): bool {
    return false;
  }

  /** Records the operands of every formula of this value. */
  fill(value: i32): void {
    const splits = this.splits;
    splits.describe(value);
    for (let split = 0, at = this.starts[value]; split < splits.total; split++) {
      const left = splits.left(split);
      const right = splits.right(split);
      memory.fill(this.gates.from(at).address, u8(splits.gate(split)), this.counts[left] * this.counts[right]);
      for (let leftRank = 0; leftRank < this.counts[left]; leftRank++) {
        for (let rightRank = 0, end = this.counts[right]; rightRank < end; rightRank++, at++) {
          this.lefts[at] = termOf(left, leftRank);
          this.rights[at] = termOf(right, rightRank);
        }
      }
    }
  }
}

/** Needs a family that is not lopsided, and n ≤ 16 so that terms stay positive. Each value from 2 awaits `fill`. */
export function newRankedTerms(family: Family, n: i32): RankedTerms {
  const terms = create<RankedTerms>();
  const splits = newSplits(family);
  const counts = newView<i32>(n + 1);
  terms.splits = splits;
  terms.counts = counts;
  terms.starts = newView<i32>(n + 2);
  terms.firsts = newView<i32>(8 * VALUES * VALUES);
  terms.starts[1] = 0;
  for (let value = 1; value <= n; value++) {
    splits.describe(value);
    let count = i32(value === 1);
    for (let split = 0; split < splits.total; split++) {
      terms.firsts[splitKey(splits.gate(split), splits.left(split), splits.right(split))] = termOf(value, count);
      count += counts[splits.left(split)] * counts[splits.right(split)];
    }
    counts[value] = count;
    terms.starts[value + 1] = terms.starts[value] + count;
  }
  terms.gates = newView<u8>(terms.starts[n + 1]);
  terms.lefts = newView<i32>(terms.starts[n + 1]);
  terms.rights = newView<i32>(terms.starts[n + 1]);
  terms.gates[terms.indexOf(LEAF)] = u8(Token.One);
  return terms;
}
