import type { Pointer } from "../module/exports.ts";

/** The module's exports for the arithmeticahedron. */
export interface GraphExports {
  startGraph(family: number, rules: number, n: number): Pointer;
  stepGraph(graph: Pointer): number;
  graphVertices(graph: Pointer): number;
  graphEdges(graph: Pointer): number;
  graphComponents(graph: Pointer): number;
  graphFormula(graph: Pointer, rank: number): Pointer;
  startAdjacency(graph: Pointer): Pointer;
  stepAdjacency(adjacency: Pointer): number;
  firstArc(adjacency: Pointer, vertex: number): number;
  arcTarget(adjacency: Pointer, arc: number): number;
  arcRules(adjacency: Pointer, arc: number): number;
  startDiameter(adjacency: Pointer): Pointer;
  stepDiameter(job: Pointer): number;
  diameterResult(job: Pointer): number;

  startNeighbors(family: number, rules: number, bytes: Pointer, size: number, offset: number, limit: number): Pointer;
  stepNeighbors(page: Pointer): number;
  neighborCount(page: Pointer): number;
  neighborFormula(page: Pointer, index: number): Pointer;
  neighborRules(page: Pointer): number;

  startWalk(
    family: number,
    rules: number,
    from: Pointer,
    fromSize: number,
    to: Pointer,
    toSize: number,
    capacity: number,
    budget: number,
  ): Pointer;
  stepWalk(walk: Pointer): number;
  walkOutcome(walk: Pointer): number;
  walkWorkLeft(walk: Pointer): number;
  abandonWalk(walk: Pointer): void;
  walkLength(walk: Pointer): number;
  walkRule(walk: Pointer, step: number): number;
  walkFormula(walk: Pointer, step: number): Pointer;
}
