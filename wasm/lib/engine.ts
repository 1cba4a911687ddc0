import { InvalidInputError, quote } from "./base/errors.ts";
import type { Limits } from "./base/limits.ts";
import type { Control } from "./module/control.ts";
import { Core } from "./module/core.ts";
import { type Context, execute, type Operation, TextAnswer } from "./operations/declaration/operation.ts";
import { isRecord } from "./operations/declaration/rows.ts";
import { OPERATIONS } from "./operations/list.ts";
import type { Engine } from "./operations/types.generated.ts";
import { AnswerTrees } from "./syntax/answer-trees.ts";

export function checkOptions(options: unknown, example: string): void {
  if (typeof options === "object" && options !== null) return;
  throw new InvalidInputError(`${quote(options)} is not an object of options, such as ${example}.`);
}

/** Null and false stand for none, so that `wanted && callback` may be given. */
function controlOf(onProgress: Control["onProgress"], signal: Control["signal"]): Control {
  if (onProgress && typeof onProgress !== "function")
    throw new InvalidInputError(`onProgress: ${quote(onProgress)} is not a function. Give one, or leave it out.`);
  if (signal && typeof signal.throwIfAborted !== "function")
    throw new InvalidInputError(`signal: ${quote(signal)} is not an AbortSignal. Give an AbortController's signal.`);
  return { onProgress: onProgress || undefined, signal: signal || undefined };
}

/** The method's argument is the operation's first parameter, unless the options come alone. */
function methodOf(operation: Operation, newContext: () => Context): (argument?: unknown, options?: Control) => unknown {
  const [first] = Object.keys(operation.parameters);
  return (given, more) => {
    const [argument, options = {}]: [unknown, Control?] =
      more === undefined && isRecord(given) ? [undefined, given] : [given, more];
    checkOptions(options, '{ gates: "add,mul" }');
    const { onProgress, signal, ...named } = options;
    const raw = argument === undefined ? named : { ...named, [first]: argument };
    const result = execute(operation, raw, newContext(), controlOf(onProgress, signal));
    return result instanceof TextAnswer ? result.text : result;
  };
}

/** `heapBytes` tells what an answer may take of the host's heap. */
export function engineOn(module: WebAssembly.Module, limits: Limits, heapBytes: () => number): Engine {
  const core = new Core(module, limits);
  const newContext = (): Context => {
    const trees = new AnswerTrees(limits, heapBytes);
    return { core, limits, buildTree: (formula) => trees.build(formula) };
  };
  const operations: Record<keyof Engine, Operation> = OPERATIONS;
  const methods = Object.entries(operations).map(([name, operation]) => [name, methodOf(operation, newContext)]);
  return Object.fromEntries(methods) as Engine;
}
