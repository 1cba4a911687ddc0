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

export function primesBelow(core: Core, bound: number): number[] {
  const table = primeTableFor(core, bound, bound);
  return primesFrom(core, table, 0, core.wasm.primesUpTo(table, bound - 1));
}
