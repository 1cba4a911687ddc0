import type { Family } from "../../base/family.ts";
import type { Pointer } from "../../module/bindings.generated.ts";
import type { Core } from "../../module/core.ts";
import type { Postfix } from "../../syntax/tokens.ts";
import type { RuleName, Rules } from "./rules.ts";
import { ruleNames } from "./rules.ts";

/** An edge between two ranks, the lower one first, with every rule that makes it. */
interface Link {
  source: number;
  target: number;
  rules: readonly RuleName[];
}

/** The arithmeticahedron of n. Its figures are found at once, and its edges are listed only if they are needed. */
export class Graph {
  readonly vertices: number;
  readonly edges: number;
  readonly components: number;
  readonly #core: Core;
  readonly #graph: Pointer;
  #adjacency: Pointer | undefined;

  constructor(core: Core, gates: Family, rules: Rules, n: number) {
    const { wasm } = core;
    this.#core = core;
    this.#graph = core.finish(wasm.stepGraph, wasm.startGraph(gates, rules, n));
    this.vertices = wasm.graphVertices(this.#graph);
    this.edges = wasm.graphEdges(this.#graph);
    this.components = wasm.graphComponents(this.#graph);
  }

  /** Valid until the next call into the module. */
  formula(rank: number): Postfix {
    return this.#core.formula(this.#core.wasm.graphFormula(this.#graph, rank));
  }

  diameter(): number {
    const { wasm } = this.#core;
    return wasm.diameterResult(this.#core.finish(wasm.stepDiameter, wasm.startDiameter(this.#arcs())));
  }

  links(): Link[] {
    const { wasm } = this.#core;
    const adjacency = this.#arcs();
    const links: Link[] = [];
    const sharedNames: (readonly RuleName[])[] = [];
    for (let source = 0, arc = 0; source < this.vertices; source++) {
      for (const end = wasm.firstArc(adjacency, source + 1); arc < end; arc++) {
        const target = wasm.arcTarget(adjacency, arc);
        if (target < source) continue;
        const rules = wasm.arcRules(adjacency, arc);
        sharedNames[rules] ??= Object.freeze(ruleNames(rules));
        links.push({ source, target, rules: sharedNames[rules] });
      }
    }
    return links;
  }

  #arcs(): Pointer {
    const { wasm } = this.#core;
    this.#adjacency ??= this.#core.finish(wasm.stepAdjacency, wasm.startAdjacency(this.#graph));
    return this.#adjacency;
  }
}
