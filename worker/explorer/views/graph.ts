import type { RuleName, WalkResult } from "../../../wasm/lib/operations/types.generated.ts";
import { change, record, type Settings } from "../address.ts";
import { get } from "../api.ts";
import { copyButton, gateSwitch, hasSub, introduction, segments, toggle, toolbar, twoSwitch } from "../controls.ts";
import { actions, type Child, facts, fill, html, note } from "../dom.ts";
import { type Graph, Network } from "../figures/network.ts";
import { Formula } from "../formula/formula.ts";
import { counted } from "../numbers.ts";
import { notice, Panel } from "../panel.ts";
import { rewriting, ruleTag } from "./rules.ts";

const RULES: RuleName[] = ["commute", "associate", "distribute"];
/** The graph of 9 has thousands of vertices, and no picture of it can be read. */
const DRAWABLE = ["3", "4", "5", "6", "7", "8"];
const NO_ENDS = { from: undefined, to: undefined };

function ruleSwitches(rules: string | undefined): HTMLElement {
  const chosen = RULES.filter((rule) => rules?.includes(rule) ?? true);
  const switches = RULES.map((rule) =>
    toggle(rule, ruleTag(rule), chosen.includes(rule), (isOn) => {
      const next = RULES.filter((other) => (other === rule ? isOn : chosen.includes(other)));
      // With the last rule off there would be no edge, so all come back on.
      change({ rules: next.length % RULES.length === 0 ? undefined : next.join() });
    }),
  );
  return html("div", { class: "legend", role: "group", "aria-label": "Rules" }, ...switches);
}

async function drawWalk({ from, length, steps }: WalkResult<string>, two: string | undefined): Promise<Child[]> {
  const items = await Promise.all([
    rewriting(from, [], two),
    ...steps.map(({ formula, rule }) => rewriting(formula, [rule], two)),
  ]);
  const texts = [from, ...steps.map(({ formula }) => formula)];
  return [
    html("p", { class: "verdict" }, html("strong", {}, counted(length, "step"))),
    html("ol", { class: "rewritings" }, ...items),
    actions(
      copyButton("Copy text", () => texts.join(" = ")),
      copyButton("Copy LaTeX", () =>
        texts.map((text) => new Formula(text, { two, numerals: "false" }).write("latex")).join(" = "),
      ),
    ),
  ];
}

/** Draws the graph, and lets a pointer or the two lists pick the ends of a walk. */
function drawGraph(graph: Graph, settings: Settings, walk: Panel, pickers: HTMLElement): Child[] {
  const { gates, rules, two } = settings;
  const lists = (["from", "to"] as const).map((end, index) => {
    const list = html("select", { id: end }, ...graph.nodes.map((formula) => html("option", {}, formula)));
    const rank = Number(settings[end]);
    list.selectedIndex = rank in graph.nodes ? rank : index * (graph.vertices - 1);
    list.addEventListener("change", choose);
    return list;
  });
  fill(
    pickers,
    lists.map((list, index) => html("label", {}, html("span", {}, ["From", "To"][index]), list)),
  );

  let hasOneEnd = false;
  const network = new Network(graph, (rank) => {
    lists[hasOneEnd ? 1 : 0].selectedIndex = rank;
    if (hasOneEnd) return choose();
    hasOneEnd = true;
    network.mark([rank]);
    walk.show(() => [note("Now pick the vertex to walk to.")]);
  });

  function findWalk(): void {
    const ends = lists.map((list) => list.selectedIndex);
    const [from, to] = ends.map((rank) => graph.nodes[rank]);
    network.mark(ends);
    walk.load(get("/v1/walk", { from, to, gates, rules, two }), (answer: WalkResult<string>, signal) => {
      signal.throwIfAborted();
      network.mark(ends, [ends[0], ...answer.steps.map(({ formula }) => graph.nodes.indexOf(formula))]);
      return drawWalk(answer, two);
    });
  }

  function choose(): void {
    hasOneEnd = false;
    record({ from: `${lists[0].selectedIndex}`, to: `${lists[1].selectedIndex}` });
    findWalk();
  }

  findWalk();
  const { vertices, edges, components, diameter } = graph;
  return [
    network.element,
    facts({ Vertices: `${vertices}`, Edges: `${edges}`, Components: `${components}`, Diameter: `${diameter ?? "–"}` }),
  ];
}

export function graphView(chosen: Settings, signal: AbortSignal): Child[] {
  const settings: Settings = { ...chosen, gates: chosen.gates?.replace("sub,", "") };
  const { n = "6", gates, rules, two } = settings;
  const pickers = html("div", { class: "pickers" });
  const walk = new Panel("walk", "The shortest walk", signal, pickers).show(() => [
    note("Pick two vertices of the graph."),
  ]);
  const isDrawable = DRAWABLE.includes(n);
  const graph = new Panel(
    "graph",
    isDrawable ? `The formulas of ${n}` : "The formulas of n",
    signal,
    ruleSwitches(rules),
  );
  if (isDrawable) {
    graph.load(get(`/v1/graph/${n}`, { format: "json", gates, rules, two }), (answer: Graph) =>
      drawGraph(answer, settings, walk, pickers),
    );
  } else {
    graph.show(() => [
      notice("This is not drawn", "Choose n from 3 to 8. The API gives larger graphs as figures, JSON or DOT."),
    ]);
  }
  return [
    introduction(
      "The arithmeticahedron",
      "Each vertex is a formula of n. An edge joins two when one law of algebra, used once, turns one into the other. Pick two vertices to see the shortest walk.",
    ),
    toolbar(
      segments(
        "n",
        "n",
        DRAWABLE.map((value) => [value]),
        n,
        (n) => change({ n, ...NO_ENDS }),
      ),
      gateSwitch(gates, (set) => !hasSub(set), NO_ENDS),
      twoSwitch(two),
    ),
    html("div", { class: "panels of-graph" }, graph.element, walk.element),
  ];
}
