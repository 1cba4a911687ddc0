import { readFileSync } from "node:fs";
import { instantiate } from "../../dist/lib/module/instance.js";

export const coreModule = new WebAssembly.Module(readFileSync(new URL("../../dist/core.wasm", import.meta.url)));

/** The bare module's exports, for what the engine does not show. */
export const newInstance = () => instantiate(coreModule);

export const familyBits = ({ gates, lopsided }) =>
  (gates.includes("*") ? 1 : 0) | (gates.includes("^") ? 2 : 0) | (lopsided ? 4 : 0) | (gates.includes("-") ? 8 : 0);

export const formulaText = (wasm, formula) =>
  Buffer.from(wasm.memory.buffer, wasm.formulaBytes(formula), wasm.formulaSize(formula)).toString();

export function buildWeights(wasm, family, n) {
  const job = wasm.startWeights(familyBits(family), n);
  while (wasm.stepWeights(job) < 1);
  return wasm.weightsResult(job);
}

export function primesOf(wasm, group) {
  const at = wasm.primeGroup(group);
  return [...new Uint32Array(wasm.memory.buffer, at, 4)];
}
