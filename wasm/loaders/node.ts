import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Nearer to its limit, V8 gives up collecting. */
const USABLE = 0.9;

export async function loadModule(): Promise<WebAssembly.Module> {
  return new WebAssembly.Module(readFileSync(new URL("../core.wasm", import.meta.url)));
}

/** What an answer may take of JavaScript's heap. */
export function heapBytes(): number {
  const limit: number = createRequire(import.meta.url)("node:v8").getHeapStatistics().heap_size_limit;
  // The limit includes the young objects' space, which is at most this.
  const young = (Number.parseInt(process.versions.node, 10) > 22 ? 192 : 48) * 2 ** 20;
  return USABLE * Math.max(limit - young, limit / 4);
}
