// The constants of a lopsided family, with an estimated error. The expansion behind them is asymptotic,
// and its remainder has no proven bound, so each result is checked against a coarser one.

import type { Family } from "../../../base/family.ts";
import { abs } from "../../../base/magnitude.ts";
import type { Core } from "../../../module/core.ts";
import { Fixed } from "../fixed.ts";
import type { Singularity } from "../singularity.ts";
import { Matching } from "./matching.ts";
import { Source } from "./source.ts";

export interface Level {
  /** No more than this is claimed. In every family, the next level agrees to at least two more. */
  digits: number;
  length: number;
  order: number;
}

const LEVELS: readonly Level[] = [
  { digits: 10, length: 2 ** 9, order: 6 },
  { digits: 20, length: 2 ** 11, order: 9 },
  { digits: 33, length: 2 ** 14, order: 12 },
  { digits: 43, length: 2 ** 16, order: 14 },
  { digits: 53, length: 2 ** 19, order: 14 },
];

/** The cheapest level that gives so many digits, or else the last. */
export function levelFor(digits: number): Level {
  return LEVELS.find((level) => level.digits >= digits) ?? LEVELS[LEVELS.length - 1];
}

/** Room for the smallness of the far terms, and for the rounding that they gather. */
const SOURCE_BITS_PER_DOUBLING = 3;
const MATCHING_GUARD_BITS = 64;

function solve(core: Core, family: Family, { digits, length, order }: Level): Singularity {
  const bits = 4 * Math.ceil(((digits + 6) * Math.log2(10) + SOURCE_BITS_PER_DOUBLING * Math.log2(length)) / 4);
  const source = new Source(core, family, new Fixed(bits), length / 2);
  const fixed = new Fixed(bits + MATCHING_GUARD_BITS);
  const coarse = new Matching(source, fixed, (3 * length) / 4, order - 1).solve();
  core.report(1 / 2);
  const { r, c } = new Matching(source, fixed, length, order).solve();
  const disagreement = fixed.over(abs(coarse.r - r), r) + fixed.over(abs(coarse.c - c), c);
  return { fixed, r, c, error: disagreement + fixed.one / 10n ** BigInt(digits) };
}

const solved = new WeakMap<Core, Map<string, Singularity>>();

/** Each engine works a level out once. */
export function lopsidedSingularity(core: Core, family: Family, level: Level): Singularity {
  const known = solved.get(core) ?? new Map<string, Singularity>();
  const key = `${family} ${level.digits}`;
  const singularity = known.get(key) ?? solve(core, family, level);
  solved.set(core, known.set(key, singularity));
  return singularity;
}
