import { type Family, LOPSIDED } from "../../base/family.ts";
import { allows, limitError, within } from "../../base/limits.ts";
import type { Workspace } from "../../module/core.ts";
import { levelFor, lopsidedSingularity } from "./lopsided/solve.ts";
import { plainSingularity } from "./plain.ts";
import type { Singularity } from "./singularity.ts";

/** Whether the bound that decided the rounding is a theorem, or comes from two computations that agree. */
export type ErrorBound = "proven" | "estimated";

export function errorBoundOf(family: Family): ErrorBound {
  return family & LOPSIDED ? "estimated" : "proven";
}

const LOPSIDED_GUARD = 3;
const PLAIN_GUARDS = [10, 100];
const WHY_FEWER = "A lopsided family's constants rest on an asymptotic series, which yields only so many digits";

/**
 * An answer that needs about so many digits of the constants. `attempt` gives undefined if their error leaves
 * its rounding in doubt, and then gets better ones.
 */
export function settle<Answer>(
  { core, limits }: Workspace,
  family: Family,
  digits: number,
  attempt: (singularity: Singularity) => Answer | undefined,
): Answer {
  if (family & LOPSIDED) {
    if (!allows(limits, "lopsidedDigits", digits))
      throw limitError(limits, "lopsidedDigits", `${WHY_FEWER}, and this needs more`);
    const last = levelFor(limits.lopsidedDigits + LOPSIDED_GUARD);
    for (let level = levelFor(digits + LOPSIDED_GUARD); ; level = levelFor(level.digits + 1)) {
      const answer = attempt(lopsidedSingularity(core, family, level));
      if (answer !== undefined) return answer;
      if (level === last) throw limitError(limits, "lopsidedDigits", `${WHY_FEWER}, too few to round this one`);
    }
  }
  within(limits, "constantDigits", digits, "The number of digits needed");
  for (const guard of PLAIN_GUARDS) {
    const answer = attempt(plainSingularity(core, family, digits + guard));
    if (answer !== undefined) return answer;
  }
  throw limitError(limits, "constantDigits", "The answer is too near a tie to be rounded");
}
