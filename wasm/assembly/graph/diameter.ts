// The greatest distance within a component, by breadth-first search from every vertex. Each vertex holds one
// bit for each of 128 sources, so one pass over the arcs moves all of those searches on by a step.

import { create } from "../memory/heap";
import { progress } from "../memory/job";
import { newView, View, viewAt } from "../memory/view";
import { Adjacency } from "./adjacency";

const SOURCES = 128;

@unmanaged
export class DiameterJob {
  adjacency!: Adjacency;
  /** For each vertex, the sources that have reached it. */
  reached!: View<v128>;
  spare!: View<v128>;
  searched: i32 = 0;
  diameter: i32 = 0;
}

/** Needs a finished `stepAdjacency`. */
export function startDiameter(adjacency: Adjacency): DiameterJob {
  const job = create<DiameterJob>();
  job.adjacency = adjacency;
  job.reached = newView<v128>(adjacency.vertices);
  job.spare = newView<v128>(adjacency.vertices);
  return job;
}

/** Whether any search reached a new vertex. */
function spread(job: DiameterJob): bool {
  const starts = job.adjacency.starts;
  const targets = job.adjacency.targets;
  const before = job.reached;
  const after = job.spare;
  let news = i32x4.splat(0);
  for (let vertex = 0, end = job.adjacency.vertices; vertex < end; vertex++) {
    let sources = before[vertex];
    if (v128.any_true(v128.not(sources))) {
      for (let arc = starts[vertex], stop = starts[vertex + 1]; arc < stop; arc++) {
        sources = v128.or(sources, before[targets[arc]]);
      }
    }
    news = v128.or(news, v128.xor(sources, before[vertex]));
    after[vertex] = sources;
  }
  job.reached = after;
  job.spare = before;
  return v128.any_true(news);
}

export function stepDiameter(job: DiameterJob): f64 {
  const vertices = job.adjacency.vertices;
  job.reached.clear(vertices);
  for (let bit = 0; bit < SOURCES && job.searched < vertices; bit++) {
    viewAt<u8>(job.reached.from(job.searched++).address)[bit >> 3] = u8(1) << u8(bit & 7);
  }
  let distance = 0;
  while (spread(job)) distance++;
  job.diameter = max(job.diameter, distance);
  return progress(job.searched, vertices);
}

export function diameterResult(job: DiameterJob): i32 {
  return job.diameter;
}
