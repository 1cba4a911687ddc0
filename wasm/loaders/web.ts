export async function loadModule(): Promise<WebAssembly.Module> {
  const url = new URL("../core.wasm", import.meta.url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not load ${url}: status ${response.status}.`);
  return WebAssembly.compile(await response.arrayBuffer());
}
