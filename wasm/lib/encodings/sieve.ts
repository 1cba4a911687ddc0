import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";

/** The sieve's table up to n. It is kept, and never reaches past `most`. */
export function primeTableFor(core: Core, n: number, most: number): Pointer {
  const { wasm } = core;
  return core.table("primes", n, most, (reach) =>
    wasm.sieveResult(core.finish(wasm.stepSieve, wasm.startSieve(reach))),
  );
}

/** `count` primes from this rank on, where 2 has rank 0. The table must hold them. */
export function primesFrom(core: Core, table: Pointer, rank: number, count: number): number[] {
  const { wasm } = core;
  const room = wasm.allocateBytes(count * Int32Array.BYTES_PER_ELEMENT);
  wasm.listPrimes(table, rank, rank + count, room);
  wasm.release(room);
  return Array.from(new Int32Array(wasm.memory.buffer, room, count));
}

export function primesUpTo(core: Core, table: Pointer, x: number): number {
  return core.wasm.primesUpTo(table, x);
}

/** The numbers from 2^k + 1 to 2^(k+1), or to n in the last octave. */
interface Octave {
  from: bigint;
  to: bigint;
  primeCount: number;
  compositeCount: number;
}

export function octavesTo(core: Core, table: Pointer, n: number): Octave[] {
  const octaves: Octave[] = [];
  for (let low = 1; low < n; low *= 2) {
    const high = Math.min(n, 2 * low);
    const primeCount = primesUpTo(core, table, high) - primesUpTo(core, table, low);
    octaves.push({ from: BigInt(low + 1), to: BigInt(high), primeCount, compositeCount: high - low - primeCount });
  }
  return octaves;
}

export function primesBelow(core: Core, bound: number): number[] {
  const table = primeTableFor(core, bound, bound);
  return primesFrom(core, table, 0, primesUpTo(core, table, bound - 1));
}
