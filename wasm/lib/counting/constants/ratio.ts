import type { Family } from "../../base/family.ts";
import type { Workspace } from "../../module/core.ts";
import { tallyFor } from "../tables.ts";
import { certain, toDigits } from "./decimal.ts";
import { settle } from "./settle.ts";
import type { Singularity } from "./singularity.ts";

const DIGITS = 10;

/** Undefined if the error leaves any rounding in doubt. */
export function roundRatios(
  { fixed, r, c, error }: Singularity,
  { core, limits }: Workspace,
  family: Family,
  from: number,
  to: number,
): string[] | undefined {
  const tally = tallyFor(core, family, to, limits.countTable);
  // rⁿ/c is power/2^scale, which keeps power at full precision.
  let [power, scale, reached] = [fixed.over(fixed.one, c), 0n, 0];
  const terms = core.collect(to - from + 1, (index) => {
    for (; reached < from + index; reached++) {
      for (power = fixed.times(power, r); power < fixed.one; power *= 2n) scale++;
    }
    const n = BigInt(reached);
    const weight = (core.natural(core.wasm.tallyCount(tally, reached, 0)) * power * n) >> scale;
    const value = fixed.times(weight, fixed.sqrt(n * fixed.one));
    return certain(value, (n + 2n) * fixed.times(value, error), (end) => toDigits(fixed, end, DIGITS));
  });
  return terms.every((term) => term !== undefined) ? terms : undefined;
}

/** count(n) over its estimate c·ρⁿ/n^1.5. */
export function ratios(workspace: Workspace, family: Family, from: number, to: number): string[] {
  // The error of rⁿ grows with n, and so does the chance that some term is near a tie.
  const digits = DIGITS + 2 * String(to).length;
  return settle(workspace, family, digits, (singularity) => roundRatios(singularity, workspace, family, from, to));
}
