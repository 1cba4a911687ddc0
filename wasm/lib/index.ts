import { loadModule } from "#load-module";
import { InvalidInputError, quote } from "./base/errors.ts";
import { chooseLimits, type Limits } from "./base/limits.ts";
import { engineOn } from "./engine.ts";
import type { Engine } from "./operations/types.generated.ts";

export { type ErrorCode, FormulaError, InvalidInputError, LimitExceededError, NoFormulaError } from "./base/errors.ts";
export type { GateName } from "./base/family.ts";
export type { Limits } from "./base/limits.ts";
export type { Control } from "./module/control.ts";
export type * from "./operations/types.generated.ts";
export type * from "./options.ts";
export type { Tree } from "./syntax/arrays.ts";
export type { CircuitNode } from "./syntax/circuit.ts";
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
