import { ADD, rootToken } from "../formula/tokens.ts";
import { within } from "../limits.ts";
import type { Sequence, Term } from "../sequences/kind.ts";
import { onesRange } from "./tables.ts";

export function fewestOnes(measure: (ones: number) => number): Sequence {
  return {
    reach: "shortest",
    terms({ gates, from, to, ...window }, { core, limits }): Term[] {
      const root = rootToken(window.root);
      // Each of these terms is a scan of all smaller numbers.
      if (root === ADD && gates !== 0) within(limits, "items", to - from + 1n, "The number of terms with root=add");
      // A million terms share a few dozen bigints.
      const shared: Term[] = [null];
      const termOf = (ones: number): Term => {
        if (ones > 255) return BigInt(measure(ones));
        if (shared[ones] === undefined) shared[ones] = BigInt(measure(ones));
        return shared[ones];
      };
      return Array.from(onesRange(core, gates, root, Number(from), Number(to), limits.shortest), termOf);
    },
  };
}
