/** Settings for fast-check: a few hundred runs by default, or FUZZ_RUNS. FUZZ_SEED tries other inputs. */
export function fuzzing(share = 1) {
  const numRuns = Math.ceil(Number(process.env.FUZZ_RUNS ?? 600) * share);
  return { numRuns, ...(process.env.FUZZ_SEED && { seed: Number(process.env.FUZZ_SEED) }) };
}

/** Only a hang should reach this. */
export const timeout = 120_000 + 20 * Number(process.env.FUZZ_RUNS ?? 0);
