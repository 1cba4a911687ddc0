import type { Pointer } from "../module/exports.ts";

/** The module's exports for size bounds. */
export interface SizesExports {
  startSizeTable(family: number, n: number): Pointer;
  stepSizeTable(job: Pointer): number;
  sizeTableResult(job: Pointer): Pointer;
  newSizeTally(table: Pointer): Pointer;
  countByOnes(tally: Pointer, n: number, root: number, least: number, most: number): Pointer;
  newBounded(tally: Pointer, n: number, root: number, most: number, offset: Pointer): Pointer;
  listBounded(bounded: Pointer): Pointer;
  drawBounded(bounded: Pointer, random: Pointer): Pointer;
  boundedWork(bounded: Pointer): number;
  newRandom(seed: bigint, stream: number): Pointer;
  drawRank(random: Pointer, count: Pointer, rank: Pointer): Pointer;
}
