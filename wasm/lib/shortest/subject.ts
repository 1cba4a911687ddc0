import type { Notation } from "../formula/write.ts";
import type { FamilyOptions, GateOptions, SpellingOptions, Whole, Written } from "../options.ts";
import { fewestOnes } from "./sequences.ts";
import { onesTable, type ShortestResult, shortest } from "./shortest.ts";

export const SHORTEST_OPERATIONS = { shortest, onesTable };

export const SHORTEST_SEQUENCES = {
  ones: fewestOnes((ones) => ones),
  size: fewestOnes((ones) => 2 * ones - 1),
};

export interface ShortestMethods {
  /** A formula of n with the fewest ones. */
  shortest<Chosen extends Notation = "infix">(
    n: Whole,
    options?: FamilyOptions & SpellingOptions<Chosen>,
  ): ShortestResult<Written<Chosen>>;
  /** The fewest ones, indexed by n. */
  onesTable(n: Whole, options?: GateOptions): Uint8Array;
}
