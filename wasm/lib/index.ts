import { loadModule } from "#load-module";
import { InvalidInputError, quote } from "./base/errors.ts";
import { chooseLimits, type Limits } from "./base/limits.ts";
import { type Engine, engineOn } from "./engine.ts";

export { type ErrorCode, FormulaError, InvalidInputError, LimitExceededError, NoFormulaError } from "./base/errors.ts";
export type { GateName } from "./base/family.ts";
export type { Limits } from "./base/limits.ts";
export type { ErrorBound } from "./counting/constants/settle.ts";
export type { NormalizeRule, NormalizeStep } from "./encodings/steps.ts";
export type { Engine } from "./engine.ts";
export type { CircuitOptions, GraphOptions, RuleOptions } from "./methods/structure.ts";
export type { Control } from "./module/core.ts";
export type { CircuitResult } from "./operations/circuit.ts";
export type { ConstantsResult } from "./operations/constants.ts";
export type { CountResult } from "./operations/count.ts";
export type { EncodeAllResult, EncodeResult, Form } from "./operations/encode.ts";
export type { EstimateResult } from "./operations/estimate.ts";
export type { EvaluateResult } from "./operations/evaluate.ts";
export type { FormulasResult } from "./operations/formulas.ts";
export type { GraphLink, GraphListing, GraphSummary } from "./operations/graph.ts";
export type { NeighborsResult } from "./operations/neighbors.ts";
export type { NormalForm, NormalizeResult } from "./operations/normalize.ts";
export type { RuleName } from "./operations/parameters/rules.ts";
export type { OnesRecord, RecordsResult } from "./operations/records.ts";
export type { SampleResult } from "./operations/sample.ts";
export type { SequenceName, SequenceResult } from "./operations/sequence.ts";
export type { SetItem, SetName, SetsResult } from "./operations/sets.ts";
export type { ShortestResult } from "./operations/shortest.ts";
export type { Octave, SieveResult } from "./operations/sieve.ts";
export type { SizesResult } from "./operations/sizes.ts";
export type { WalkResult } from "./operations/walk.ts";
export type * from "./options.ts";
export type { CircuitNode } from "./structure/circuits/nodes.ts";
export type { Tree } from "./syntax/arrays.ts";
export type { Encoding } from "./syntax/write/output.ts";
export type { Notation } from "./syntax/write/write.ts";

export interface EngineOptions {
  /** Tighter limits than the library's own. */
  limits?: Partial<Limits>;
  /** This version's `integer-formulas/core.wasm`, compiled or as bytes, where the package cannot find it by itself. */
  module?: WebAssembly.Module | BufferSource;
}

let compiled: WebAssembly.Module | undefined;

async function moduleOf(given: EngineOptions["module"]): Promise<WebAssembly.Module> {
  if (given instanceof WebAssembly.Module) return given;
  if (given instanceof ArrayBuffer || ArrayBuffer.isView(given)) return WebAssembly.compile(given);
  if (given !== undefined) {
    throw new InvalidInputError(`module: ${quote(given)} is not core.wasm. Give a WebAssembly.Module, or its bytes.`);
  }
  compiled ??= await loadModule();
  return compiled;
}

/** An engine with its own instance of the module and empty tables. The module is compiled once. */
export async function createEngine({ limits, module }: EngineOptions = {}): Promise<Engine> {
  return engineOn(await moduleOf(module), chooseLimits(limits));
}
