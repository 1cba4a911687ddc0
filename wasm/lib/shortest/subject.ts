import type { Notation } from "../formula/write.ts";
import type { FamilyOptions, GateOptions, SpellingOptions, Whole, Written } from "../options.ts";
import { type RecordsResult, records } from "./records.ts";
import { fewestOnes, shortestCount } from "./sequences.ts";
import { onesTable, type ShortestResult, shortest } from "./shortest.ts";

export const SHORTEST_OPERATIONS = { shortest, onesTable, records };

export const SHORTEST_SEQUENCES = {
  ones: fewestOnes((ones) => ones),
  size: fewestOnes((ones) => 2n * ones - 1n),
  "shortest-count": shortestCount,
};

export interface ShortestMethods {
  /** A formula of n with the fewest ones: proven so, or the best found with a lower bound. */
  shortest<Chosen extends Notation = "infix">(
    n: Whole,
    options?: FamilyOptions & SpellingOptions<Chosen> & { effort?: Whole },
  ): ShortestResult<Written<Chosen>>;
  /** The fewest ones, indexed by n. */
  onesTable(n: Whole, options?: GateOptions): Uint8Array;
  /** For each number of ones: the least n that needs so many, and how many n do. */
  records(options?: GateOptions & { to?: Whole }): RecordsResult;
}
