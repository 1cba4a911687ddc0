import { InvalidInputError, quote } from "./base/errors.ts";
import type { Limits } from "./base/limits.ts";
import type { Control } from "./module/control.ts";
import { Core } from "./module/core.ts";
import { type Context, execute, type Operation, TextAnswer } from "./operations/declaration/operation.ts";
import { OPERATIONS } from "./operations/list.ts";
import type { Engine } from "./operations/types.generated.ts";
import { toArrays } from "./syntax/arrays.ts";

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
