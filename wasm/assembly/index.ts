// The module's exports. It has no imports; numbers and addresses go in and out.
// All but those of `embedding` are the engine's own, and the build prefixes their names with `internal_`.

export { carryDigits } from "./arithmetic/crt-tree";
export { factorize, factorizeTwoWords } from "./arithmetic/factor";
export { hexRoom, readHex, writeHex } from "./arithmetic/hex";
export { primeGroup } from "./arithmetic/primes";
export { newRandom } from "./arithmetic/random";
export { limitWords } from "./arithmetic/wide";
export { allocateBytes, formulaBytes, formulaSize, hasRoot } from "./border";
export { circuitLowerBound, circuitStep, newCircuitSearch, stepCircuitSearch } from "./circuits/search";
export { newStepSweep, stepStepSweep, sweptLength, sweptSteps } from "./circuits/sweep";
export {
  distinctBits,
  distinctTableResult,
  startDistinctTable,
  stepDistinctTable,
  tallyDistinct,
} from "./counting/distinct";
export { countResidues, countResult, startCount, stepCount, stepCountWith } from "./counting/single";
export { groupsOfCount } from "./counting/sweep";
export { countTableResult, startCountTable, stepCountTable } from "./counting/table";
export { newTally, tallyCount } from "./counting/tally";
export * from "./embedding/exports";
export { tallyRow } from "./encodings/columns";
export { bitsPerUnit } from "./family/growth";
export { arcRules, arcTarget, firstArc, startAdjacency, stepAdjacency } from "./graph/adjacency";
export { diameterResult, startDiameter, stepDiameter } from "./graph/diameter";
export { neighborCount, neighborFormula, neighborRules, startNeighbors, stepNeighbors } from "./graph/neighbors";
export { graphComponents, graphEdges, graphFormula, graphVertices, startGraph, stepGraph } from "./graph/summary";
export {
  abandonWalk,
  startWalk,
  stepWalk,
  walkFormula,
  walkLength,
  walkOutcome,
  walkRule,
  walkWorkLeft,
} from "./graph/walk";
export {
  capMemory,
  closeScope,
  keep,
  openScope,
  ranOutOfMemory,
  release,
  releaseAll,
  releaseTemporaries,
} from "./memory/heap";
export { nextFormula, startPage, stepPage } from "./ranking/page";
export { rankResult, startRank, stepRank } from "./ranking/rank";
export { drawRank } from "./sampling/ranks";
export { nextSample, startSamples } from "./sampling/sample";
export { isExactSample, startWeights, stepWeights, weightOf, weightsResult } from "./sampling/weights";
export { startLight } from "./shortest/aids";
export { beamPlan, startBeam, stepBeam, workOfBeam } from "./shortest/beam";
export { finishWithDifferences } from "./shortest/differences";
export { leadersResult, startLeaders, stepLeaders } from "./shortest/leaders";
export { newLookup, rootedOnes, shortestFormula } from "./shortest/lookup";
export {
  askPowerProver,
  newPowerProver,
  powerProverBound,
  powerProverPlan,
  powerProverWork,
  stepPowerProver,
} from "./shortest/power-prover";
export {
  askProver,
  giveLight,
  newProver,
  proverBound,
  proverGrade,
  proverOnes,
  proverPlan,
  proverWork,
  stepProver,
} from "./shortest/prover";
export { newRecords, tallyOnes } from "./shortest/records";
export { newScan, nextInTable, scanPosition, scanWork, stepScan } from "./shortest/scan/scan";
export { newSearch, planItems, planLength, searchPlan, stepSearch } from "./shortest/search";
export { onesTableEntries, onesTableResult, startOnesTable, stepOnesTable } from "./shortest/table";
export { startTies, stepTies, tieCounts, tiesResult } from "./shortest/ties";
export { roughWeight } from "./shortest/weight";
export { compositesBuilt, sieveResult, startSieve, stepSieve } from "./sieve/build";
export { listPrimes, primesUpTo } from "./sieve/table";
export { boundedWork, drawBounded, listBounded, newBounded } from "./sizes/bounded";
export { sizeTableResult, startSizeTable, stepSizeTable } from "./sizes/table";
export { countByOnes, newSizeTally } from "./sizes/tally";
