import { type Control, Core } from "./core/core.ts";
import type { CountResult } from "./counting/count.ts";
import type { EncodingsMethods } from "./encodings/subject.ts";
import { InvalidInputError, quote } from "./errors.ts";
import type { EvaluateResult } from "./evaluation/evaluate.ts";
import { type Tree, toArrays } from "./formula/arrays.ts";
import type { Notation } from "./formula/write.ts";
import type { Limits } from "./limits.ts";
import { type Context, execute, type Operation, TextAnswer } from "./operation.ts";
import { OPERATIONS } from "./operations.ts";
import type * as Options from "./options.ts";
import type { Whole, Written } from "./options.ts";
import type { FormulasResult } from "./ranking/formulas.ts";
import type { SampleResult } from "./sampling/sample.ts";
import type { SequenceName, SequenceResult } from "./sequences/sequence.ts";
import type { ShortestMethods } from "./shortest/subject.ts";
import type { StructureMethods } from "./structure/subject.ts";

type FormulaOptions<Chosen extends Notation> = Options.FamilyOptions & Options.SpellingOptions<Chosen>;

/** One method for each route, and two for whole tables. All are synchronous, and throw a `FormulaError` to refuse. */
export interface Engine extends ShortestMethods, EncodingsMethods, StructureMethods {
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

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** The method's argument is the operation's first parameter, unless the options come alone. */
function methodOf(operation: Operation, context: Context): (argument?: unknown, options?: Control) => unknown {
  const [first] = Object.keys(operation.parameters);
  return (given, more) => {
    const [argument, options = {}]: [unknown, Control?] =
      more === undefined && isRecord(given) ? [undefined, given] : [given, more];
    if (typeof options !== "object" || options === null) {
      throw new InvalidInputError(`${quote(options)} is not an object of options, such as { gates: "add,mul" }.`);
    }
    const { onProgress, signal, ...named } = options;
    const raw = argument === undefined ? named : { ...named, [first]: argument };
    const result = execute(operation, raw, context, { onProgress, signal });
    return result instanceof TextAnswer ? result.text : result;
  };
}

export function engineOn(module: WebAssembly.Module, limits: Limits): Engine {
  const context: Context = { core: new Core(module, limits), limits, buildTree: toArrays };
  const operations: Record<keyof Engine, Operation> = OPERATIONS;
  const methods = Object.entries(operations).map(([name, operation]) => [name, methodOf(operation, context)]);
  return Object.fromEntries(methods) as Engine;
}
