import { InvalidInputError } from "../base/errors.ts";
import { joinInChunks } from "../base/json.ts";
import { allows, type Limits, limitError, within } from "../base/limits.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";
import { longestText, type Spelling, type WrittenFormula, writeFormula } from "../syntax/write/write.ts";
import { declare, TextAnswer } from "./declaration/operation.ts";
import { gates, n, spelling } from "./parameters/common.ts";
import { choice, flag, optional } from "./parameters/parameter.ts";
import { RULES_WIDTH, type RuleName, ruleNames, rules } from "./parameters/rules.ts";

export interface GraphSummary {
  n: bigint;
  rules: RuleName[];
  vertices: number;
  edges: number;
  components: number;
  /** The greatest distance within a component, or null if it was not found. */
  diameter: number | null;
}

/** An edge between two ranks, the lower one first, with every rule that makes it. */
export interface GraphLink {
  source: number;
  target: number;
  rules: readonly RuleName[];
}

export interface GraphListing<Formula = WrittenFormula> extends GraphSummary {
  /** In rank order. */
  nodes: Formula[];
  links: GraphLink[];
}

/** Each further n makes the diameter over ten times dearer, so past this it has to be asked for. */
const LARGEST_UNASKED_DIAMETER = 10;
/** What a node or a link takes besides its formula or rules. */
const MARKUP_WIDTH = 24;

const parameters = {
  n,
  gates,
  rules,
  format: optional(
    choice("The figures, the whole graph, or a Graphviz drawing.", ["summary", "json", "dot"]),
    "summary",
  ),
  diameter: optional(flag("Whether to find the diameter. By default it is found up to n = 10."), undefined),
  // With no defaults here, so that a format which would ignore them can tell that they were given.
  notation: optional(spelling.notation, undefined),
  two: optional(spelling.two, undefined),
};

function checkCombination(format: string, { notation, two }: Partial<Spelling>, diameter: boolean | undefined): void {
  if (format === "summary" && (notation || two)) {
    const name = notation ? "notation" : "two";
    throw new InvalidInputError(`"${name}" does not combine with a summary, which has no formulas. Add format=json.`);
  }
  if (format !== "dot") return;
  if (diameter) throw new InvalidInputError('"diameter" does not combine with format=dot. Ask for the summary.');
  if (notation && !notation.endsWith("fix")) {
    throw new InvalidInputError(`notation=${notation} does not combine with format=dot. Use infix, prefix or postfix.`);
  }
}

function wantsDiameter(asked: boolean | undefined, n: number, limits: Limits): boolean {
  if (asked) within(limits, "diameter", n, "n");
  return asked ?? (n <= LARGEST_UNASKED_DIAMETER && allows(limits, "diameter", n));
}

function listLinks({ wasm }: Core, adjacency: Pointer, vertices: number): GraphLink[] {
  const links: GraphLink[] = [];
  const sharedNames: (readonly RuleName[])[] = [];
  for (let source = 0, arc = 0; source < vertices; source++) {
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

function draw(nodes: WrittenFormula[], links: GraphLink[]): TextAnswer {
  const vertices = joinInChunks(nodes, (formula, rank) => `  n${rank} [label="${formula}"];\n`);
  const edges = joinInChunks(links, (link) => `  n${link.source} -- n${link.target} [label="${link.rules}"];\n`);
  return new TextAnswer("text/vnd.graphviz", `graph arithmeticahedron {\n${vertices}${edges}}\n`);
}

export const graph = declare({
  paths: ["/v1/graph/:n"],
  help: "The arithmeticahedron: the formulas of n, joined where one rule turns one into another.",
  example: "/v1/graph/6",
  parameters,
  run(input, { core, limits, buildTree }): GraphSummary | GraphListing | TextAnswer {
    const { wasm } = core;
    const { format, notation = "infix", two = "1+1" } = input;
    checkCombination(format, input, input.diameter);
    const n = within(limits, "graph", input.n, "n");
    const hasDiameter = format !== "dot" && wantsDiameter(input.diameter, n, limits);

    const graph = core.finish(wasm.stepGraph, wasm.startGraph(input.gates, input.rules, n));
    const [vertices, edges] = [wasm.graphVertices(graph), wasm.graphEdges(graph)];
    if (format !== "summary") {
      const length = vertices * (longestText(n, notation) + MARKUP_WIDTH) + edges * (RULES_WIDTH + MARKUP_WIDTH);
      if (!allows(limits, "outputSize", length))
        throw limitError(limits, "outputSize", `G(${n}) is too large for any format but summary`);
    }
    const adjacency =
      hasDiameter || format !== "summary" ? core.finish(wasm.stepAdjacency, wasm.startAdjacency(graph)) : 0;
    const diameter = hasDiameter
      ? wasm.diameterResult(core.finish(wasm.stepDiameter, wasm.startDiameter(adjacency)))
      : null;
    const components = wasm.graphComponents(graph);
    const summary = { n: input.n, rules: ruleNames(input.rules), vertices, edges, components, diameter };
    if (format === "summary") return summary;

    const nodes = core.collect(vertices, (rank) =>
      writeFormula(core.formula(wasm.graphFormula(graph, rank)), { notation, two }, buildTree),
    );
    const links = listLinks(core, adjacency, vertices);
    return format === "dot" ? draw(nodes, links) : { ...summary, nodes, links };
  },
});
