// The paper approximates with so many terms and iterations. The engine takes as many as the precision needs.

import { InvalidInputError, quote } from "../base/errors.ts";
import type { Whole } from "../operations/types.generated.ts";
import { engine, whole } from "./engine.ts";

const DOUBLE_BITS = 53;

/** The decimal digits that so many bits are sure to hold. */
function digitsIn(prec: Whole): number {
  const bits = Number(whole(prec));
  if (bits < 2) throw new InvalidInputError(`prec: ${quote(prec)} is out of range. Give 2 or more bits.`);
  return Math.max(1, Math.floor((bits - 1) * Math.log10(2)));
}

/** ρ with + and *, as decimal text of `prec` bits. */
export const ConstanI = (_nb_terms?: Whole, _nb_itrs?: Whole, prec: Whole = DOUBLE_BITS): string =>
  engine.constants(digitsIn(prec), { gates: "add,mul" }).rho;

/** ρ with +, * and ^, as decimal text of `prec` bits. */
export const ConstanII = (_nb_terms?: Whole, _nb_itrs?: Whole, prec: Whole = DOUBLE_BITS): string =>
  engine.constants(digitsIn(prec), { gates: "add,mul,pow" }).rho;

/**
 * With + and *: the points of the paper's plot, and the ratios of `Cam(n)` to its estimate for 2 ≤ n < `nb_terms`.
 * The constant that the paper prints is the pair's property `C`, as decimal text of `prec` bits.
 */
export function ConstanIII(
  nb_terms: Whole = 100,
  _nb_itrs?: Whole,
  prec: Whole = DOUBLE_BITS,
): [Plt: [index: number, ratio: number][], Rt: number[]] & { C: string } {
  const to = whole(nb_terms) - 1n;
  const Rt = to < 2n ? [] : engine.sequence("ratio", { gates: "add,mul", from: 2, to }).terms.map(Number);
  const Plt = [...Rt.entries()];
  const { c } = engine.constants(digitsIn(prec), { gates: "add,mul" });
  return Object.assign<[typeof Plt, typeof Rt], { C: string }>([Plt, Rt], { C: c });
}
