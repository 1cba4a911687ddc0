// A Worker may not compile WASM at run time; it must import the module.
import module from "../core.wasm";

export async function loadModule(): Promise<WebAssembly.Module> {
  return module;
}

/** This host does not tell the size of its heap. */
export const heapBytes = (): number => Number.POSITIVE_INFINITY;
