import { ANY_ROOT, Family } from "../family/family";
import { DONE } from "../memory/job";
import { nextSample, startSamples } from "../sampling/sample";
import { LARGEST_EXACT_SAMPLE, startWeights, stepWeights, weightsResult } from "../sampling/weights";
import { begin, give, isFamily, MIB, Refusal } from "./call";

const LARGEST_SAMPLE = 10_000_000;

/** Any draw may call the referee, which builds a table of counts. */
function mostBytes(n: i64): i64 {
  return 2 * MIB + 2048 * min<i64>(n, LARGEST_EXACT_SAMPLE) + 16 * n;
}

/** A uniform formula of n, in postfix: the first that the engine draws from this seed. */
export function sample(family: Family, n: i32, seed: u64): i32 {
  if (!isFamily(family) || n < 1) return Refusal.InvalidInput;
  if (n > LARGEST_SAMPLE) return Refusal.LimitExceeded;
  if (!begin(mostBytes(n))) return Refusal.OutOfMemory;
  const job = startWeights(family, n);
  while (stepWeights(job) !== DONE);
  const formula = nextSample(startSamples(weightsResult(job), n, ANY_ROOT, seed, 0));
  return give(formula.bytes, formula.size);
}
