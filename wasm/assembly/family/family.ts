/** A bit set of `MUL`, `POW`, `LOPSIDED` and `SUB`. Every family has `+`. */
export type Family = i32;

export const MUL: Family = 1;
export const POW: Family = 2;
export const LOPSIDED: Family = 4;
/** Only for shortest formulas, and with `MUL`: with it, a value has endless formulas. */
export const SUB: Family = 8;
/** The families without `SUB` are numbered below this. */
export const FAMILIES = 8;

/** A formula is postfix bytes: these ASCII codes. */
export enum Token {
  One = 0x31,
  Add = 0x2b,
  Sub = 0x2d,
  Mul = 0x2a,
  Pow = 0x5e,
}

/** Stands for a gate where the root may be any. */
export const ANY_ROOT = 0;

export function has(family: Family, feature: Family): bool {
  return (family & feature) !== 0;
}

/** The most bytes that a monotone formula of this value takes. */
export function longestFormula(value: i32): i32 {
  return 2 * value - 1;
}
