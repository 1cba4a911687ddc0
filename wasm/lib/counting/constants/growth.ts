import type { Family } from "../../base/family.ts";
import type { Workspace } from "../../module/core.ts";
import { certain, toDigits } from "./decimal.ts";
import { settle } from "./settle.ts";

/** ρ and c in count(n) ~ c·ρⁿ/n^1.5, correctly rounded to so many significant digits. */
export function growthConstants(workspace: Workspace, family: Family, digits: number): { rho: string; c: string } {
  return settle(workspace, family, digits, ({ fixed, r, c: factor, error }) => {
    const [rho, c] = [fixed.over(fixed.one, r), factor].map((value) =>
      certain(value, fixed.times(value, error), (end) => toDigits(fixed, end, digits)),
    );
    return rho && c ? { rho, c } : undefined;
  });
}
