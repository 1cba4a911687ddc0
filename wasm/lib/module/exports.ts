import type { EncodingsExports } from "../encodings/exports.ts";
import type { GraphExports } from "../graph/exports.ts";
import type { ShortestExports } from "../shortest/exports.ts";
import type { SizesExports } from "../sizes/exports.ts";

/** The address of an object inside the module. */
export type Pointer = number;

/** The exports of `assembly/index.ts`. Each one's preconditions stand at its definition there. */
export interface CoreExports extends EncodingsExports, GraphExports, ShortestExports, SizesExports {
  memory: WebAssembly.Memory;

  capMemory(pages: number): void;
  ranOutOfMemory(): number;
  allocateBytes(count: number): Pointer;
  keep(block: Pointer): void;
  release(block: Pointer): void;
  releaseTemporaries(): void;
  releaseAll(): void;
  openScope(): void;
  closeScope(): void;

  hexRoom(natural: Pointer): number;
  writeHex(natural: Pointer, text: Pointer): number;
  readHex(text: Pointer, length: number): Pointer;
  formulaBytes(formula: Pointer): Pointer;
  formulaSize(formula: Pointer): number;
  hasRoot(family: number, n: number, gate: number): number;

  startCount(family: number, n: number): Pointer;
  stepCount(job: Pointer): number;
  countResult(job: Pointer, root: number): Pointer;
  startCountTable(family: number, n: number): Pointer;
  stepCountTable(job: Pointer): number;
  countTableResult(job: Pointer): Pointer;
  newTally(table: Pointer): Pointer;
  tallyCount(tally: Pointer, n: number, root: number): Pointer;

  startPage(tally: Pointer, n: number, root: number, offset: Pointer): Pointer;
  stepPage(page: Pointer): number;
  nextFormula(page: Pointer): Pointer;
  startRank(family: number, root: number, formula: Pointer, size: number): Pointer;
  stepRank(job: Pointer): number;
  rankResult(job: Pointer): Pointer;

  isExactSample(n: number): number;
  startWeights(family: number, n: number): Pointer;
  stepWeights(job: Pointer): number;
  weightsResult(job: Pointer): Pointer;
  startSamples(weights: Pointer, n: number, root: number, seed: bigint, margin: number): Pointer;
  nextSample(sampler: Pointer): Pointer;

  factorize(n: bigint, primes: Pointer): number;
}

/** The build puts this before each of the engine's exports, since they are free to change. */
const INTERNAL = "internal_";

export function instantiate(module: WebAssembly.Module): CoreExports {
  const { exports } = new WebAssembly.Instance(module);
  const internal = Object.keys(exports)
    .filter((name) => name.startsWith(INTERNAL))
    .map((name) => [name.slice(INTERNAL.length), exports[name]]);
  return { ...Object.fromEntries(internal), memory: exports.memory };
}
