import { loadModule } from "#load-module";
import { type Engine, engineOn } from "./engine.ts";
import { InvalidInputError, quote } from "./errors.ts";
import { chooseLimits, type Limits } from "./limits.ts";

export type { Control } from "./core/core.ts";
export type { CountResult } from "./counting/count.ts";
export type * from "./encodings/types.ts";
export type { Engine } from "./engine.ts";
export { type ErrorCode, FormulaError, InvalidInputError, LimitExceededError, NoFormulaError } from "./errors.ts";
export type { EvaluateResult } from "./evaluation/evaluate.ts";
export type { GateName } from "./family.ts";
export type { Tree } from "./formula/arrays.ts";
export type { Notation } from "./formula/write.ts";
export type { Limits } from "./limits.ts";
export type * from "./options.ts";
export type { FormulasResult } from "./ranking/formulas.ts";
export type { SampleResult } from "./sampling/sample.ts";
export type { SequenceName, SequenceResult } from "./sequences/sequence.ts";
export type * from "./shortest/types.ts";
export type * from "./structure/types.ts";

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
