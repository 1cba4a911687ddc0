// This subject's part of the module's exports.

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
