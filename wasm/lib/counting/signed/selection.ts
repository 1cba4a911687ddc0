import type { Family } from "../../base/family.ts";
import { within } from "../../base/limits.ts";
import type { Workspace } from "../../module/core.ts";
import type { Postfix } from "../../syntax/tokens.ts";
import type { Selection } from "../selection.ts";
import { whole } from "./ratio.ts";
import { type Part, Solver } from "./solver.ts";
import { unrankSigned } from "./unrank.ts";

/** In no notation does a leaf −1 take more room than so many ones. */
const WIDTH_OF_A_LEAF = 2;

function countOf(parts: Part[]): bigint {
  return parts.reduce((sum, { count }) => sum + count, 0n);
}

function formulaAt(parts: Part[], rank: bigint): Postfix {
  let index = 0;
  let rest = rank;
  while (rest >= parts[index].count) rest -= parts[index++].count;
  return unrankSigned(parts[index], rest);
}

/** Gives the signed formulas of any n. All of them share their tables and one budget of work. */
export function signedSelections(
  gates: Family,
  bound: bigint | undefined,
  workspace: Workspace,
): (n: bigint) => Selection {
  const { core, limits } = workspace;
  const solver = new Solver(gates, workspace);
  return (n) => {
    const maxSize = bound ?? 2n * n - 1n;
    const most = within(limits, "signedLeaves", (maxSize + 1n) / 2n, "The number of leaves");
    // The largest first, so that what passes a limit does so before the rest is paid for.
    const bySize = Array.from({ length: most }, (_, fewer) => solver.byRoot(whole(n), most - fewer));
    const all = bySize.reverse().flat();
    const partsWith = (root: number): Part[] =>
      all.filter((one) => root === 0 || one.root === root).map(({ part }) => part);
    return {
      maxSize,
      width: WIDTH_OF_A_LEAF * most,
      count: (root) => countOf(partsWith(root)),
      list(root, offset) {
        const parts = partsWith(root);
        let rank = offset;
        return () => formulaAt(parts, rank++);
      },
      draw(root, seed) {
        const parts = partsWith(root);
        const random = core.wasm.newRandom(seed, 0);
        const [count, rank] = [core.putNatural(countOf(parts)), core.putNatural(countOf(parts))];
        return () => formulaAt(parts, core.natural(core.wasm.drawRank(random, count, rank)));
      },
    };
  };
}
