import type { Family } from "../../base/family.ts";
import type { Workspace } from "../../module/core.ts";
import { tallyFor } from "../tables.ts";
import { certain, toDigits } from "./decimal.ts";
import { settle } from "./settle.ts";

const DIGITS = 10;

/** count(n) over its estimate c·ρⁿ/n^1.5. */
export function ratios(workspace: Workspace, family: Family, from: number, to: number): string[] {
  const { core, limits } = workspace;
  // The error of rⁿ grows with n, and so does the chance that some term is near a tie.
  return settle(workspace, family, DIGITS + 2 * String(to).length, ({ fixed, r, c, error }) => {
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
  });
}
