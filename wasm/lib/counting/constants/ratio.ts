import { InvalidInputError } from "../../base/errors.ts";
import { familyOf } from "../../base/family.ts";
import type { Sequence } from "../../operations/sequences/kind.ts";
import { tallyFor } from "../tables.ts";
import { certain, toDigits } from "./decimal.ts";
import { settle } from "./settle.ts";

const DIGITS = 10;

/** count(n) over its estimate c·ρⁿ/n^1.5. */
export const ratio: Sequence = {
  reach: "countTable",
  terms(window, context) {
    if (window.root) throw new InvalidInputError("The estimate is for formulas with any root. Leave out root.");
    const { core, limits } = context;
    const [from, to] = [Number(window.from), Number(window.to)];
    // The error of rⁿ grows with n, and so does the chance that some term is near a tie.
    return settle(context, familyOf(window), DIGITS + 2 * String(to).length, ({ fixed, r, c, error }) => {
      const tally = tallyFor(core, familyOf(window), to, limits.countTable);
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
  },
};
