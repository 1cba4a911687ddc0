// One count in two stages, so that a host can share the first among threads: its residues, for any run of groups of
// primes, and then the count from all of them.

import type { Family } from "../base/family.ts";
import type { Core } from "../module/core.ts";

/** Four primes, for the count with any root, with * and with ^. */
const BYTES_PER_GROUP = 48;

/** The residues for the groups `from` to `to`, as one word after another. */
export function residuesOf(core: Core, family: Family, n: number, from: number, to: number): number[] {
  const { wasm } = core;
  const job = wasm.startCount(family, n);
  const groups = core.collect(to - from + 1, (index) => {
    const bytes = core.bytes(wasm.countResidues(job, from + index), BYTES_PER_GROUP);
    return [...new Uint32Array(bytes.slice().buffer)];
  });
  return groups.flat();
}

/** The counts with each of these roots, from the residues for all groups. */
export function countsFromResidues(
  core: Core,
  family: Family,
  n: number,
  roots: number[],
  residues: number[],
): bigint[] {
  const { wasm } = core;
  const first = core.putBytes(new Uint8Array(Uint32Array.from(residues).buffer));
  let group = 0;
  const step = (job: number) => wasm.stepCountWith(job, first + BYTES_PER_GROUP * group++);
  const job = core.finish(step, wasm.startCount(family, n));
  return roots.map((root) => core.natural(wasm.countResult(job, root)));
}
