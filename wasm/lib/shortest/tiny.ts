// With ^, a huge number may take very few ones. Listing every value of those few finds such a formula, and
// proves it shortest; or else proves that the number takes more.

import { type Family, MUL } from "../base/family.ts";
import { log2 } from "../base/magnitude.ts";
import { type Candidate, type Gate, join } from "./candidate.ts";
import type { Effort } from "./effort.ts";

const MOST_ONES = 16;
const WORK_PER_PAIR = 300;

interface Entry extends Candidate {
  bits: number;
}

export interface Listing {
  /** No formula of n has fewer ones than this. */
  lowerBound: number;
  /** One with just that many, if it was reached. */
  shortest?: Candidate;
}

export function listTinyFormulas(n: bigint, gates: Family, effort: Effort): Listing {
  // No part of a formula is larger than the whole.
  const mostBits = log2(n) + 1e-6;
  const levels: Entry[][] = [[], [{ value: 1n, ones: 1, postfix: "1", bits: 0 }]];
  // V8 hashes a bigint by its low word, which is 0 for all large even powers; their lengths differ.
  const seen = new Set<bigint>();
  for (let ones = 2; ones <= MOST_ONES; ones++) {
    const pairs = levels.reduce(
      (sum, level, cost) => sum + (cost > 0 ? level.length * levels[ones - cost].length : 0),
      0,
    );
    if (pairs * WORK_PER_PAIR > effort.left / 2 || !effort.affords(pairs * WORK_PER_PAIR)) return { lowerBound: ones };
    const level: Entry[] = [];
    const add = (gate: Gate, a: Entry, b: Entry): void => {
      const candidate = join(gate, a, b);
      if (candidate.value > n) return;
      const bits = log2(candidate.value);
      const key = (candidate.value << 16n) | BigInt(Math.floor(bits));
      if (!seen.has(key)) level.push({ ...candidate, bits });
      seen.add(key);
    };
    for (let cost = ones - 1; cost >= 1; cost--) {
      for (const a of levels[cost]) {
        for (const b of levels[ones - cost]) {
          if (2 * cost >= ones) add("+", a, b);
          if (a.ones === 1 || b.ones === 1) continue;
          if (gates & MUL && 2 * cost >= ones && a.bits + b.bits <= mostBits) add("*", a, b);
          if (a.bits * 2 ** b.bits <= mostBits) add("^", a, b);
        }
      }
    }
    const shortest = level.find(({ value }) => value === n);
    if (shortest) return { lowerBound: ones, shortest };
    levels.push(level);
  }
  return { lowerBound: MOST_ONES + 1 };
}
