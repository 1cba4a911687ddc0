import type { RecordsResult } from "../operations/records.ts";
import type { ShortestResult } from "../operations/shortest.ts";
import type { FamilyOptions, GateOptions, SpellingOptions, Whole, Written } from "../options.ts";
import type { Notation } from "../syntax/write/write.ts";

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
