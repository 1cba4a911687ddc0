import type { CoreExports } from "./bindings.generated.ts";

/** The build puts this before each of the engine's exports, since they are free to change. */
const INTERNAL = "internal_";

export function isCore(module: WebAssembly.Module): boolean {
  return WebAssembly.Module.exports(module).some(({ name }) => name === `${INTERNAL}capMemory`);
}

export function instantiate(module: WebAssembly.Module): CoreExports {
  const { exports } = new WebAssembly.Instance(module);
  const internal = Object.keys(exports)
    .filter((name) => name.startsWith(INTERNAL))
    .map((name) => [name.slice(INTERNAL.length), exports[name]]);
  return { ...Object.fromEntries(internal), memory: exports.memory };
}
