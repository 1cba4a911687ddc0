// Writes formulas in the notation that was asked for, within the limit on output.

import { InvalidInputError, withCommas } from "../../base/errors.ts";
import { isPutOff } from "../../base/lazy.ts";
import { allows, type Limits, limitError, within } from "../../base/limits.ts";
import type { Tree } from "../arrays.ts";
import { onesOf, type Postfix } from "../tokens.ts";
import { canWait, lazyFormula } from "./lazy-formula.ts";
import {
  isInfixLike,
  type Notation,
  type Spelling,
  type TreeBuilder,
  WIDTHS,
  type WrittenFormula,
} from "./notations.ts";
import { textOf, tokensOf } from "./spell.ts";

export type { Notation, Spelling, TreeBuilder, WrittenFormula };

function checkSpelling({ notation, numerals }: Spelling): void {
  if (!numerals || isInfixLike(notation)) return;
  throw new InvalidInputError(`"numerals" does not combine with notation=${notation}. Use infix or latex, or two=2.`);
}

/** The most characters that a monotone formula of so many ones takes. */
export function longestText(ones: number, notation: Notation): number {
  return ones * WIDTHS[notation];
}

/** Refuses, before any work, `count` formulas of up to so many ones if they might not fit. */
export function checkOutput(count: number, ones: number, spelling: Spelling, limits: Limits): void {
  const { notation } = spelling;
  checkSpelling(spelling);
  if (spelling.numerals) within(limits, "numerals", ones, "The number of ones");
  const longest = count * longestText(ones, notation);
  if (allows(limits, "outputSize", longest)) return;
  const subject = `${count === 1 ? "A formula" : `${withCommas(count)} formulas`} of up to ${withCommas(ones)} ones`;
  throw limitError(
    limits,
    "outputSize",
    `${subject} may take ${withCommas(longest)} characters in ${notation} notation`,
  );
}

/** In a host that streams its answers, the result may be a `LazyText`. */
export function writeFormula(formula: Postfix, spelling: Spelling, buildTree: TreeBuilder): WrittenFormula {
  checkSpelling(spelling);
  const characters = longestText(onesOf(formula), spelling.notation);
  if (isPutOff(characters) && canWait(formula, spelling)) {
    return lazyFormula(formula, spelling, characters) as unknown as string;
  }
  if (spelling.notation !== "tree") return textOf(formula, spelling);
  return buildTree(tokensOf(formula, spelling), () => textOf(formula, spelling)) as Tree;
}
