import type { Core } from "./core.ts";

const MOST_PRIME_FACTORS = 64;

/** The prime factors of 1 ≤ n < 2^64, rising and with repeats. */
export function primeFactors(core: Core, n: bigint): bigint[] {
  const { wasm } = core;
  const room = wasm.allocateBytes(MOST_PRIME_FACTORS * BigUint64Array.BYTES_PER_ELEMENT);
  const count = wasm.factorize(n, room);
  wasm.release(room);
  return [...new BigUint64Array(wasm.memory.buffer, room, count)];
}
