import type { Limits } from "../base/limits.ts";
import { within } from "../base/limits.ts";
import type { Postfix } from "../syntax/tokens.ts";
import { ADD, ONE } from "../syntax/tokens.ts";

/** With + alone all formulas of n tie, and 1+1+…+1 is the first lopsided one. */
export function sumOfOnes(n: bigint, limits: Limits): Postfix {
  const formula = new Uint8Array(within(limits, "formulaSize", 2n * n - 1n, "With add alone, the size")).fill(ONE);
  for (let at = 2; at < formula.length; at += 2) formula[at] = ADD;
  return formula;
}
