import type { Family } from "../../base/family.ts";
import type { Workspace } from "../../module/core.ts";
import { certain, toDigits } from "./decimal.ts";
import { settle } from "./settle.ts";
import type { Singularity } from "./singularity.ts";

interface Constants {
  rho: string;
  c: string;
}

/** Undefined if the error leaves a rounding in doubt. */
export function roundConstants({ fixed, r, c: factor, error }: Singularity, digits: number): Constants | undefined {
  const [rho, c] = [fixed.over(fixed.one, r), factor].map((value) =>
    certain(value, fixed.times(value, error), (end) => toDigits(fixed, end, digits)),
  );
  return rho && c ? { rho, c } : undefined;
}

/** ρ and c in count(n) ~ c·ρⁿ/n^1.5, correctly rounded to so many significant digits. */
export function growthConstants(workspace: Workspace, family: Family, digits: number): Constants {
  return settle(workspace, family, digits, (singularity) => roundConstants(singularity, digits));
}
