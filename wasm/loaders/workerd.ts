// A Worker may not compile WASM at run time; it must import the module.
import module from "../core.wasm";

export async function loadModule(): Promise<WebAssembly.Module> {
  return module;
}
