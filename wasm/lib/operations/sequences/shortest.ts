import { InvalidInputError } from "../../base/errors.ts";
import { familyOf } from "../../base/family.ts";
import { within } from "../../base/limits.ts";
import { countRange } from "../../counting/tables.ts";
import { tieCounts } from "../../shortest/ties.ts";
import { onesInWindow } from "../../shortest/window.ts";
import type { Sequence, Term } from "./kind.ts";

export function fewestOnes(measure: (ones: bigint) => bigint): Sequence {
  return {
    takesSub: true,
    terms(window, context): Term[] {
      const { gates, root, from, to } = window;
      if (gates === 0) {
        within(context.limits, "outputSize", (to - from + 1n) * BigInt(String(to).length), "The digits of these terms");
        const exists = (n: bigint): boolean => root === undefined || (root === "add" && n > 1n);
        const numbers = Array.from({ length: Number(to - from) + 1 }, (_, index) => from + BigInt(index));
        return numbers.map((n) => (exists(n) ? measure(n) : null));
      }
      // A million terms share a few dozen bigints.
      const shared = Array.from({ length: 256 }, (_, ones) => (ones === 0 ? null : measure(BigInt(ones))));
      return Array.from(onesInWindow(window, context), (ones) => shared[ones]);
    },
  };
}

export const shortestCount: Sequence = {
  reach: "shortestCount",
  terms(window, { core, limits }): Term[] {
    if (window.root) throw new InvalidInputError("shortest-count does not take a root. Leave it out.");
    const family = familyOf(window);
    const [from, to] = [Number(window.from), Number(window.to)];
    // With + alone all formulas tie.
    if (window.gates === 0)
      return countRange(core, family, 0, from, within(limits, "countTable", to, "to"), limits.countTable);
    return tieCounts({ core, limits }, family, from, to);
  },
};
