import { loadModule } from "#load-module";
import { type Engine, engineOn } from "./engine.ts";
import { InvalidInputError, quote } from "./errors.ts";
import { chooseLimits, type Limits } from "./limits.ts";

export type { CircuitResult } from "./circuits/circuit.ts";
export type { CircuitNode } from "./circuits/nodes.ts";
export type { ConstantsResult } from "./constants/constants.ts";
export type { EstimateResult } from "./constants/estimate.ts";
export type { ErrorBound } from "./constants/settle.ts";
export type { Control } from "./core/core.ts";
export type { CountResult } from "./counting/count.ts";
export type { EncodeAllResult, EncodeResult, Form } from "./encodings/encode.ts";
export type { NormalForm, NormalizeResult } from "./encodings/normalize.ts";
export type { Encoding } from "./encodings/output.ts";
export type { SetItem, SetName, SetsResult } from "./encodings/sets.ts";
export type { NormalizeRule, NormalizeStep } from "./encodings/steps.ts";
export type { Engine } from "./engine.ts";
export { type ErrorCode, FormulaError, InvalidInputError, LimitExceededError, NoFormulaError } from "./errors.ts";
export type { EvaluateResult } from "./evaluation/evaluate.ts";
export type { GateName } from "./family.ts";
export type { Tree } from "./formula/arrays.ts";
export type { Notation } from "./formula/write.ts";
export type { GraphLink, GraphListing, GraphSummary } from "./graph/graph.ts";
export type { NeighborsResult } from "./graph/neighbors.ts";
export type { RuleName } from "./graph/rules.ts";
export type { WalkResult } from "./graph/walk.ts";
export type { Limits } from "./limits.ts";
export type { CircuitOptions, GraphOptions, RuleOptions } from "./methods/structure.ts";
export type * from "./options.ts";
export type { FormulasResult } from "./ranking/formulas.ts";
export type { SampleResult } from "./sampling/sample.ts";
export type { SequenceName, SequenceResult } from "./sequences/sequence.ts";
export type { OnesRecord, RecordsResult } from "./shortest/records.ts";
export type { ShortestResult } from "./shortest/shortest.ts";
export type { Octave, SieveResult } from "./sieve/sieve.ts";
export type { SizesResult } from "./sizes/sizes.ts";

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
