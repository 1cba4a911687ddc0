import type { Control } from "../module/core.ts";
import type { ConstantsResult } from "../operations/constants.ts";
import type { EncodeAllResult, EncodeResult, Form } from "../operations/encode.ts";
import type { EstimateResult } from "../operations/estimate.ts";
import type { NormalForm, NormalizeResult } from "../operations/normalize.ts";
import type { SetName, SetsResult } from "../operations/sets.ts";
import type { SieveResult } from "../operations/sieve.ts";
import type { FamilyOptions, PageOptions, SpellingOptions, Whole, Written } from "../options.ts";
import type { Tree } from "../syntax/arrays.ts";
import type { Notation } from "../syntax/write/write.ts";

type Options<Chosen extends Notation> = Control & SpellingOptions<Chosen>;

export interface EncodingsMethods {
  /** One canonical form of n, or the tower form of a fraction: the text "p/q", or n with `q`. */
  encode<Chosen extends Notation = "infix">(
    n: Whole,
    options: Options<Chosen> & { form: Form; q?: Whole },
  ): EncodeResult<Written<Chosen>>;
  /** All three canonical forms. */
  encode<Chosen extends Notation = "infix">(
    n: Whole,
    options?: Options<Chosen> & { q?: Whole },
  ): EncodeAllResult<Written<Chosen>>;
  /** A formula's Goodstein or Horner form, found by rewriting, however large its value. */
  normalize<Chosen extends Notation = "infix">(
    formula: string | Tree,
    options?: Options<Chosen> & { form?: NormalForm; steps?: boolean },
  ): NormalizeResult<Written<Chosen>>;
  /** A page of one of the paper's sets of canonical forms. */
  sets<Chosen extends Notation = "infix">(
    name: SetName,
    options?: Options<Chosen> & PageOptions & { iterations?: Whole },
  ): SetsResult<Written<Chosen>>;
  /** The primes up to n: their counts by octave, and a page of their tower forms. */
  sieve<Chosen extends Notation = "infix">(
    n: Whole,
    options?: Options<Chosen> & PageOptions,
  ): SieveResult<Written<Chosen>>;
  /** ρ and c in count(n) ~ c·ρⁿ/n^1.5, to so many significant digits (30). */
  constants(digits?: Whole, options?: Omit<FamilyOptions, "root">): ConstantsResult;
  constants(options: Omit<FamilyOptions, "root"> & { digits?: Whole }): ConstantsResult;
  /** About how many formulas n has. */
  estimate(n: Whole, options?: Omit<FamilyOptions, "root">): EstimateResult;
}
