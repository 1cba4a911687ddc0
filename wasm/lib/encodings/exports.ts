import type { Pointer } from "../module/exports.ts";

/** The module's exports for the encodings and the sieve. */
export interface EncodingsExports {
  startSieve(n: number): Pointer;
  stepSieve(job: Pointer): number;
  sieveResult(job: Pointer): Pointer;
  primesUpTo(table: Pointer, x: number): number;
  listPrimes(table: Pointer, first: number, end: number, primes: Pointer): void;
  tallyRow(copies: Pointer, shift: number, offsets: Pointer, first: number, end: number): void;
}
