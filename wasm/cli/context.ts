import { chooseLimits } from "../lib/base/limits.ts";
import { Core } from "../lib/module/core.ts";
import type { Context } from "../lib/operations/declaration/operation.ts";
import { treeAsJson } from "../lib/syntax/write/notations.ts";

export function contextOn(module: WebAssembly.Module): Context {
  const limits = chooseLimits();
  return { core: new Core(module, limits), limits, buildTree: treeAsJson };
}
