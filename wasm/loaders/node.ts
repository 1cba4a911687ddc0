import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The young objects' part of the heap, at its largest. */
const YOUNG_BYTES = 192 * 2 ** 20;
/** Nearer to its limit, V8 gives up collecting. */
const USABLE = 0.9;

export async function loadModule(): Promise<WebAssembly.Module> {
  return new WebAssembly.Module(readFileSync(new URL("../core.wasm", import.meta.url)));
}

/** What an answer may take of JavaScript's heap. */
export function heapBytes(): number {
  const limit: number = createRequire(import.meta.url)("node:v8").getHeapStatistics().heap_size_limit;
  return USABLE * Math.max(limit - YOUNG_BYTES, limit / 4);
}
