export async function loadModule(): Promise<WebAssembly.Module> {
  const url = new URL("../core.wasm", import.meta.url);
  const response = await fetch(url);
  // A single-page server answers any unknown path with its page.
  if (!response.ok || response.headers.get("content-type")?.startsWith("text/html")) {
    const remedy = "Serve integer-formulas/core.wasm there, or pass it to createEngine as `module`.";
    throw new Error(`There is no module at ${url} (status ${response.status}). ${remedy}`);
  }
  return WebAssembly.compile(await response.arrayBuffer());
}

/** This host does not tell the size of its heap. */
export const heapBytes = (): number => Number.POSITIVE_INFINITY;
