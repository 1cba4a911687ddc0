// The edges and components of G(n), without listing most of the edges. The formulas of one split, joined by
// rules below the root, are the Cartesian product of two smaller graphs. Its edges follow from theirs, and
// its components are pairs of theirs. That leaves only the rules at the root to try: a few for each vertex.

import { Formula } from "../family/builder";
import { Family, longestFormula } from "../family/family";
import { create } from "../memory/heap";
import { DONE, progress } from "../memory/job";
import { newList, newView, newZeros, View } from "../memory/view";
import { LEAF, Moves, newMoves } from "./moves";
import { newRankedTerms, RankedTerms, rankPart, termOf } from "./ranked";
import { newWriter, Writer } from "./writer";

const VERTICES_PER_STEP = 4096;

@unmanaged
export class Graph {
  n: i32 = 0;
  terms!: RankedTerms;
  moves!: Moves<RankedTerms>;
  writer!: Writer;
  /** By value. */
  edges!: View<i32>;
  /** A union-find forest over terms. A parent never has a higher rank than its child. */
  parents!: View<i32>;
  /** Of the last value that is finished. */
  components: i32 = 0;
  value: i32 = 0;
  rank: i32 = 0;

  @inline
  parent(term: i32): i32 {
    return this.parents[this.terms.indexOf(term)];
  }

  @inline
  setParent(term: i32, parent: i32): void {
    this.parents[this.terms.indexOf(term)] = parent;
  }

  @inline
  representative(term: i32): i32 {
    let node = term;
    while (this.parent(node) !== node) {
      this.setParent(node, this.parent(this.parent(node)));
      node = this.parent(node);
    }
    return node;
  }
}

/** Needs 1 ≤ n ≤ 16 and a family that is not lopsided. `rules` is a set of `Rule`. */
export function startGraph(family: Family, rules: i32, n: i32): Graph {
  const graph = create<Graph>();
  graph.n = n;
  graph.terms = newRankedTerms(family, n);
  graph.moves = newMoves<RankedTerms>(graph.terms, family, rules);
  graph.writer = newWriter(longestFormula(n), newList<i32>());
  graph.edges = newZeros<i32>(n + 1);
  graph.parents = newView<i32>(graph.terms.starts[n + 1]);
  graph.setParent(LEAF, LEAF);
  graph.components = 1;
  graph.value = 2;
  return graph;
}

function countInnerEdges(graph: Graph): void {
  const splits = graph.terms.splits;
  const counts = graph.terms.counts;
  const edges = graph.edges;
  splits.describe(graph.value);
  for (let split = 0; split < splits.total; split++) {
    const left = splits.left(split);
    const right = splits.right(split);
    edges[graph.value] = edges[graph.value] + edges[left] * counts[right] + counts[left] * edges[right];
  }
}

/** Joins a vertex to those of lower rank, and returns how many of those edges are at the root. */
function addVertex(graph: Graph, term: i32): i32 {
  const terms = graph.terms;
  const moves = graph.moves;
  let edges = 0;
  graph.setParent(term, terms.make(terms.gate(term), graph.parent(terms.left(term)), graph.parent(terms.right(term))));
  let own = graph.representative(term);
  moves.find(term);
  for (let index = 0; index < moves.count; index++) {
    if (moves.targets[index] > term) continue;
    const other = graph.representative(moves.targets[index]);
    graph.setParent(max(own, other), min(own, other));
    own = min(own, other);
    edges++;
  }
  return edges;
}

/** Points every vertex straight at its representative, which is what larger values read. */
function finishValue(graph: Graph): void {
  graph.components = 0;
  for (let rank = 0; rank < graph.rank; rank++) {
    const term = termOf(graph.value, rank);
    graph.setParent(term, graph.parent(graph.parent(term)));
    graph.components += i32(rankPart(graph.parent(term)) === rank);
  }
  graph.value++;
  graph.rank = 0;
}

export function stepGraph(graph: Graph): f64 {
  if (graph.value > graph.n) return DONE;
  const terms = graph.terms;
  const value = graph.value;
  if (graph.rank === 0) {
    terms.fill(value);
    countInnerEdges(graph);
  }
  const end = min(graph.rank + VERTICES_PER_STEP, terms.counts[value]);
  let edges = graph.edges[value];
  for (let rank = graph.rank; rank < end; rank++) edges += addVertex(graph, termOf(value, rank));
  graph.edges[value] = edges;
  graph.rank = end;
  if (end === terms.counts[value]) finishValue(graph);
  return progress(terms.starts[value] + end, terms.starts[graph.n + 1]);
}

export function graphVertices(graph: Graph): i32 {
  return graph.terms.counts[graph.n];
}

/** This and all below need a finished `stepGraph`. */
export function graphEdges(graph: Graph): i32 {
  return graph.edges[graph.n];
}

export function graphComponents(graph: Graph): i32 {
  return graph.components;
}

/** The result lasts until the next call. */
export function graphFormula(graph: Graph, rank: i32): Formula {
  graph.writer.write<RankedTerms>(graph.terms, termOf(graph.n, rank));
  return graph.writer.formula;
}
