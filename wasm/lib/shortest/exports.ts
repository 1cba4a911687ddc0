import type { Pointer } from "../module/exports.ts";

/** The module's exports for shortest formulas. */
export interface ShortestExports {
  startOnesTable(family: number, n: number): Pointer;
  stepOnesTable(job: Pointer): number;
  onesTableResult(job: Pointer): Pointer;
  onesTableEntries(table: Pointer): Pointer;
  newLookup(table: Pointer): Pointer;
  rootedOnes(lookup: Pointer, n: number, root: number): number;
  shortestFormula(lookup: Pointer, n: number, root: number): Pointer;

  startLowDefect(table: Pointer, cap: bigint, height: number, bits: number): Pointer;
  stepLowDefect(job: Pointer): number;
  lowDefectResult(job: Pointer): Pointer;
  startCheapSet(family: number, cap: bigint, bits: number): Pointer;
  stepCheapSet(set: Pointer): number;
  newSearch(table: Pointer, tabled: number, aid: Pointer, memoBits: number): Pointer;
  stepSearch(search: Pointer, n: bigint, budget: number, work: number): number;
  searchWork(search: Pointer): number;
  searchPlan(search: Pointer): Pointer;
  planItems(plan: Pointer): Pointer;
  planLength(plan: Pointer): number;
  startBeam(table: Pointer, tabled: number, n: Pointer, width: number): Pointer;
  stepBeam(beam: Pointer): number;
  beamPlan(beam: Pointer): Pointer;

  newRecords(): Pointer;
  tallyOnes(table: Pointer, records: Pointer, from: number, to: number): void;
  startTies(table: Pointer, family: number, n: number): Pointer;
  stepTies(job: Pointer): number;
  tiesResult(job: Pointer): Pointer;
  tieCounts(ties: Pointer): Pointer;
}
