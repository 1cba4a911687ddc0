// The module's exports. It has no imports; numbers and addresses go in and out.
// All but those of `embedding` are the engine's own, and the build prefixes their names with `internal_`.

export { factorize } from "./arithmetic/factor";
export { hexRoom, readHex, writeHex } from "./arithmetic/hex";
export { allocateBytes, formulaBytes, formulaSize, hasRoot } from "./border";
export { countResult, startCount, stepCount } from "./counting/single";
export { countTableResult, startCountTable, stepCountTable } from "./counting/table";
export { newTally, tallyCount } from "./counting/tally";
export * from "./embedding/exports";
export * from "./encodings/exports";
export { bitsPerUnit } from "./family/growth";
export { capMemory, keep, ranOutOfMemory, release, releaseAll, releaseTemporaries } from "./memory/heap";
export { nextFormula, startPage, stepPage } from "./ranking/page";
export { rankResult, startRank, stepRank } from "./ranking/rank";
export { nextSample, startSamples } from "./sampling/sample";
export { isExactSample, startWeights, stepWeights, weightOf, weightsResult } from "./sampling/weights";
export * from "./shortest/exports";
export * from "./structure/exports";
