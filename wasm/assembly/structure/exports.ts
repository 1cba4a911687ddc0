// This subject's part of the module's exports.

export { newRandom } from "../arithmetic/random";
export { arcRules, arcTarget, firstArc, startAdjacency, stepAdjacency } from "../graph/adjacency";
export { diameterResult, startDiameter, stepDiameter } from "../graph/diameter";
export { neighborCount, neighborFormula, neighborRules, startNeighbors, stepNeighbors } from "../graph/neighbors";
export { graphComponents, graphEdges, graphFormula, graphVertices, startGraph, stepGraph } from "../graph/summary";
export {
  abandonWalk,
  startWalk,
  stepWalk,
  walkFormula,
  walkLength,
  walkOutcome,
  walkRule,
  walkWorkLeft,
} from "../graph/walk";
export { drawRank } from "../sampling/ranks";
export { boundedWork, drawBounded, listBounded, newBounded } from "../sizes/bounded";
export { sizeTableResult, startSizeTable, stepSizeTable } from "../sizes/table";
export { countByOnes, newSizeTally } from "../sizes/tally";
