import type { Limits } from "../base/limits.ts";
import type { CountResult } from "../operations/count.ts";
import type { EvaluateResult } from "../operations/evaluate.ts";
import type { FormulasResult } from "../operations/formulas.ts";
import type { SampleResult } from "../operations/sample.ts";
import type { SequenceName, SequenceResult } from "../operations/sequence.ts";
import type * as Options from "../options.ts";
import type { Whole, Written } from "../options.ts";
import type { Tree } from "../syntax/arrays.ts";
import type { Notation } from "../syntax/write/write.ts";

type FormulaOptions<Chosen extends Notation> = Options.FamilyOptions & Options.SpellingOptions<Chosen>;

export interface CountingMethods {
  /** How many formulas n has, in all and by top gate. */
  count(n: Whole, options?: Options.FamilyOptions & Options.BoundOptions): CountResult;
  /** The counts, indexed by n. */
  countTable(n: Whole, options?: Options.FamilyOptions): bigint[];
  /** A page of the formulas of n, in rank order. */
  formulas<Chosen extends Notation = "infix">(
    n: Whole,
    options?: FormulaOptions<Chosen> & Options.BoundOptions & Options.PageOptions,
  ): FormulasResult<Written<Chosen>>;
  /** Formulas of n, drawn uniformly and independently. */
  sample<Chosen extends Notation = "infix">(
    n: Whole,
    options?: FormulaOptions<Chosen> & Options.BoundOptions & Options.SampleOptions,
  ): SampleResult<Written<Chosen>>;
  /** Terms of a sequence, or their text as a b-file or CSV. */
  sequence(name: SequenceName, options?: Options.SequenceOptions & { format?: "json" }): SequenceResult;
  sequence(name: SequenceName, options: Options.SequenceOptions & { format: "bfile" | "csv" }): string;
  /** A formula's value, measures and rank. */
  evaluate<Chosen extends Notation = "infix">(
    formula: string | Tree,
    options?: FormulaOptions<Chosen>,
  ): EvaluateResult<Written<Chosen>>;
  limits(): Limits;
}
