import { readFileSync } from "node:fs";

export async function loadModule(): Promise<WebAssembly.Module> {
  return new WebAssembly.Module(readFileSync(new URL("../core.wasm", import.meta.url)));
}
