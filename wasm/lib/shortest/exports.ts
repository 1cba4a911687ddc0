import type { Pointer } from "../core/exports.ts";

/** The exports of `assembly/shortest/exports.ts`. */
export interface ShortestExports {
  startOnesTable(family: number, n: number): Pointer;
  stepOnesTable(job: Pointer): number;
  onesTableResult(job: Pointer): Pointer;
  onesTableEntries(table: Pointer): Pointer;
  newLookup(table: Pointer): Pointer;
  rootedOnes(lookup: Pointer, n: number, root: number): number;
  shortestFormula(lookup: Pointer, n: number, root: number): Pointer;
}
