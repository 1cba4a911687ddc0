// Writes a formula from the top down: the caller takes a pending value and says how it splits.
// Operands come left first, so splits are chosen in preorder, while the bytes come out in postfix.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { longestFormula, Token } from "./family";
import { Splits } from "./splits";

/** A finished formula, as the host reads it. */
@unmanaged
export class Formula {
  bytes!: View<u8>;
  size: i32 = 0;
}

/** Room for any formula of n, and for a vector written at its end. */
export function newFormula(n: i32): Formula {
  const formula = create<Formula>();
  formula.bytes = newView<u8>(longestFormula(n) + 16);
  return formula;
}

@unmanaged
export class Builder {
  formula!: Formula;
  /** Values still to write, and negated gates waiting for their operands. */
  pending!: View<i32>;
  height: i32 = 0;

  begin(value: i32): void {
    this.formula.size = 0;
    this.pending[0] = value;
    this.height = 1;
  }

  /** The next value to split, or 0 when the formula is complete. */
  nextValue(): i32 {
    const formula = this.formula;
    while (this.height > 0) {
      const entry = this.pending[--this.height];
      if (entry > 1) return entry;
      formula.bytes[formula.size++] = u8(entry === 1 ? Token.One : -entry);
    }
    return 0;
  }

  split(splits: Splits, index: i32): void {
    this.splitInto(splits.gate(index), splits.left(index), splits.right(index));
  }

  @inline
  splitInto(gate: Token, left: i32, right: i32): void {
    const top = this.pending.from(this.height);
    top[0] = -gate;
    top[1] = right;
    top[2] = left;
    this.height += 3;
  }
}

/** For formulas of at most so many ones. */
export function newBuilder(ones: i32): Builder {
  const builder = create<Builder>();
  builder.formula = newFormula(ones);
  builder.pending = newView<i32>(longestFormula(ones));
  return builder;
}
