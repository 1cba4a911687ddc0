// The neighbours of every vertex of G(n), by rank, in one array.

import { create } from "../memory/heap";
import { progress } from "../memory/job";
import { newView, View } from "../memory/view";
import { Neighborhood, newNeighborhood } from "./neighborhood";
import { RankedTerms, rankPart, termOf } from "./ranked";
import { Graph, graphEdges, graphVertices } from "./summary";

const VERTICES_PER_STEP = 512;

@unmanaged
export class Adjacency {
  n: i32 = 0;
  vertices: i32 = 0;
  neighborhood!: Neighborhood<RankedTerms>;
  /** The arcs of vertex v are those from starts[v] to before starts[v + 1]. */
  starts!: View<i32>;
  targets!: View<i32>;
  rules!: View<u8>;
  listed: i32 = 0;
}

/** Needs a finished `stepGraph`. */
export function startAdjacency(graph: Graph): Adjacency {
  const adjacency = create<Adjacency>();
  adjacency.n = graph.n;
  adjacency.vertices = graphVertices(graph);
  adjacency.neighborhood = newNeighborhood<RankedTerms>(graph.moves);
  adjacency.starts = newView<i32>(adjacency.vertices + 1);
  adjacency.starts[0] = 0;
  adjacency.targets = newView<i32>(2 * graphEdges(graph));
  adjacency.rules = newView<u8>(2 * graphEdges(graph));
  return adjacency;
}

export function stepAdjacency(adjacency: Adjacency): f64 {
  const found = adjacency.neighborhood;
  const end = min(adjacency.listed + VERTICES_PER_STEP, adjacency.vertices);
  for (let vertex = adjacency.listed; vertex < end; vertex++) {
    const start = adjacency.starts[vertex];
    found.find(termOf(adjacency.n, vertex));
    for (let index = 0; index < found.targets.length; index++) {
      adjacency.targets[start + index] = rankPart(found.targets.items[index]);
      adjacency.rules[start + index] = u8(found.rules.items[index]);
    }
    adjacency.starts[vertex + 1] = start + found.targets.length;
  }
  adjacency.listed = end;
  return progress(end, adjacency.vertices);
}

/** Needs vertex ≤ the number of vertices. */
export function firstArc(adjacency: Adjacency, vertex: i32): i32 {
  return adjacency.starts[vertex];
}

export function arcTarget(adjacency: Adjacency, arc: i32): i32 {
  return adjacency.targets[arc];
}

export function arcRules(adjacency: Adjacency, arc: i32): i32 {
  return adjacency.rules[arc];
}
