// The arithmeticahedron, laid out by forces. Nothing is random, so a shared address gives the same picture.

import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { GraphListing } from "../../../wasm/lib/operations/types.generated.ts";
import type { Json } from "../api.ts";
import { isNarrow, svg } from "../dom.ts";

export type Graph = Json<GraphListing<string>>;

const LETTER_WIDTH = 6.6;
const TICKS = 300;
/** A small graph can settle twisted, so it gets several tries. */
const [MOST_STARTS, VERTICES_IN_ALL_STARTS] = [12, 200];
const MOST_LABELLED = 20;

interface Point {
  x: number;
  y: number;
}

function settle({ nodes, links }: Graph, aspect: number, start: number): Point[] {
  const points = nodes.map((_, rank) => ({
    x: 100 * Math.sin(start * rank * rank),
    y: 100 * Math.cos(start * rank * (rank + 1.7)),
  }));
  const linked = new Set(links.flatMap(({ source, target }) => [source, target]));
  // The pull to the centre keeps the components together, and favours the frame's shape.
  const pull = (factor: number) => (_: unknown, rank: number) => factor * (linked.has(rank) ? 0.06 : 0.2);
  forceSimulation(points)
    .force("links", forceLink(links.map(({ source, target }) => ({ source, target }))).iterations(2))
    .force("charge", forceManyBody().strength(-120))
    .force("x", forceX().strength(pull(1 / aspect)))
    .force("y", forceY().strength(pull(aspect)))
    .stop()
    .tick(TICKS);
  return points;
}

/** The edges' squared lengths against the vertices' spread: less in a layout that is less twisted. */
function tangle(points: Point[], { links }: Graph): number {
  const squared = (a: Point, b: Point): number => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
  const lengths = links.reduce((sum, { source, target }) => sum + squared(points[source], points[target]), 0);
  return lengths / points.reduce((sum, point) => sum + squared(point, { x: 0, y: 0 }), 1);
}

function layOut(graph: Graph, width: number, height: number, margin: number): Point[] {
  const starts = Math.max(1, Math.min(MOST_STARTS, Math.floor(VERTICES_IN_ALL_STARTS / graph.vertices)));
  const [points] = Array.from({ length: starts }, (_, start) => settle(graph, width / height, start + 1)).sort(
    (a, b) => tangle(a, graph) - tangle(b, graph),
  );
  const stretch = (values: number[], length: number, edge: number): number[] => {
    const [least, span] = [Math.min(...values), Math.max(...values) - Math.min(...values)];
    return values.map((value) => (span < 1 ? length / 2 : edge + ((value - least) / span) * (length - 2 * edge)));
  };
  const across = stretch(
    points.map(({ x }) => x),
    width,
    margin,
  );
  return stretch(
    points.map(({ y }) => y),
    height,
    36,
  ).map((y, rank) => ({ x: across[rank], y }));
}

function drawLabel(formula: string, x: number, y: number, frameWidth: number): SVGElement {
  const half = (formula.length * LETTER_WIDTH) / 2 + 5;
  const centre = Math.max(half + 1, Math.min(frameWidth - half - 1, x));
  const box = svg("rect", { x: -half, y: -10, width: 2 * half, height: 20, rx: 5 });
  return svg("g", { class: "label", transform: `translate(${centre} ${y})` }, box, svg("text", {}, formula));
}

export class Network {
  readonly element: SVGElement;
  readonly #vertices: SVGElement[];
  readonly #labels: SVGElement[];
  readonly #edges = new Map<string, SVGElement>();

  constructor(graph: Graph, pick: (rank: number) => void) {
    const [width, height] = isNarrow() ? [340, 420] : [720, 520];
    const isLabelled = graph.vertices <= (isNarrow() ? MOST_LABELLED / 2 : MOST_LABELLED);
    const points = layOut(graph, width, height, isLabelled ? 56 : 18);
    for (const { source, target, rules } of graph.links) {
      const [a, b] = [points[source], points[target]];
      const title = svg("title", {}, rules.join(", "));
      this.#edges.set(
        `${source} ${target}`,
        svg("line", { class: `edge ${rules[0]}`, x1: a.x, y1: a.y, x2: b.x, y2: b.y }, title),
      );
    }
    const radius = Math.max(2, Math.min(7, width / 14 / Math.sqrt(graph.vertices)));
    this.#labels = points.map(({ x, y }, rank) => drawLabel(graph.nodes[rank], x, y - radius - 15, width));
    this.#vertices = points.map(({ x, y }, rank) => {
      const vertex = svg(
        "g",
        { class: "vertex", transform: `translate(${x} ${y})`, "data-rank": rank },
        svg("circle", { class: "reach", r: 2 * radius + 2 }),
        svg("circle", { class: "dot", r: radius }),
      );
      vertex.addEventListener("click", () => pick(rank));
      vertex.addEventListener("pointerenter", () => this.#raise(rank, "pointed"));
      vertex.addEventListener("pointerleave", () => this.#labels[rank].classList.remove("pointed"));
      return vertex;
    });
    this.element = svg(
      "svg",
      {
        class: `network${isLabelled ? " labelled" : ""}${graph.vertices > 100 ? " dense" : ""}`,
        viewBox: `0 0 ${width} ${height}`,
        role: "img",
        "aria-label": `The ${graph.vertices} formulas of ${graph.n}, joined by ${graph.edges} edges`,
      },
      ...this.#edges.values(),
      ...this.#vertices,
      ...this.#labels,
    );
  }

  /** Marks the picked vertices, and the walk through these ranks. */
  mark(ends: number[], walk: number[] = []): void {
    for (const marked of this.element.querySelectorAll(".walked, .end")) marked.classList.remove("walked", "end");
    this.element.classList.toggle("walking", walk.length > 1);
    for (const [step, rank] of walk.entries()) {
      this.#vertices[rank].classList.add("walked");
      const before = walk[step - 1];
      this.#edges.get(`${Math.min(before, rank)} ${Math.max(before, rank)}`)?.classList.add("walked");
    }
    for (const rank of ends) {
      this.#vertices[rank].classList.add("end");
      this.#raise(rank, "end");
    }
  }

  /** Shows a label, last in the drawing so that nothing covers it. */
  #raise(rank: number, reason: "end" | "pointed"): void {
    this.#labels[rank].classList.add(reason);
    this.element.append(this.#labels[rank]);
  }
}
