import type { Postfix } from "../syntax/tokens.ts";

/** Gives one formula at each call, valid until the next. */
export type FormulaSource = () => Postfix;

/** The formulas of one n within a size bound, smallest first. A root is a gate's token, or 0 for any. */
export interface Selection {
  maxSize: bigint;
  /** No formula is written longer than a monotone one of so many ones may be. */
  width: number;
  count(root: number): bigint;
  /** Needs an offset below the count. */
  list(root: number, offset: bigint): FormulaSource;
  /** Exactly uniform. Needs a count above 0. */
  draw(root: number, seed: bigint): FormulaSource;
}
