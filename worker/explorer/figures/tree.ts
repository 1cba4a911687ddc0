import { type HierarchyPointNode, hierarchy, tree } from "d3-hierarchy";
import { button } from "../controls.ts";
import { actions, fill, html, note, svg } from "../dom.ts";
import { fold, isFolded, type Part } from "../formula/fold.ts";
import type { Formula } from "../formula/formula.ts";
import { brief, counted } from "../numbers.ts";
import { drawNode, NODE_RADIUS } from "./node.ts";

const [STEP_ACROSS, STEP_DOWN] = [40, 48];
const MOST_DEPTH = 10;
const DIGIT_WIDTH = 6.5;
const MOST_ENDS = 40;
const [LEAST_ZOOM, MOST_ZOOM] = [0.72, 1.25];
const [WIDEST_PANEL, PAGE_MARGINS] = [600, 56];

type Placed = HierarchyPointNode<Part>;

function valueLabel(formula: Formula, { node, children }: Part): string {
  const value = formula.values[node];
  return children.length === 0 || !(Math.abs(value) < 1e10) ? "" : brief(String(value));
}

function drawFolded(formula: Formula, { x, y, data }: Placed, open: (node: number) => void): SVGElement {
  const ones = formula.ones(data.node);
  const label = `Open this part of ${counted(ones, "one")}`;
  const element = svg(
    "g",
    { class: "folded", transform: `translate(${x} ${y})`, role: "button", tabindex: 0, "aria-label": label },
    svg("title", {}, label),
    svg("path", { d: "M0-10 18 20H-18Z" }),
    svg("text", { y: 12 }, new Intl.NumberFormat("en", { notation: "compact" }).format(ones)),
  );
  element.addEventListener("click", () => open(data.node));
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    open(data.node);
  });
  return element;
}

function drawParts(formula: Formula, parts: Part[], open: (node: number) => void): SVGSVGElement {
  const labelWidth = ({ data }: Placed): number => DIGIT_WIDTH * valueLabel(formula, data).length;
  const layOut = tree<Part>()
    .nodeSize([STEP_ACROSS, STEP_DOWN])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1 + (labelWidth(a) + labelWidth(b)) / STEP_ACROSS));
  const root = layOut(hierarchy(parts[0], (part) => part.children));
  const nodes = root.descendants();
  // A value goes on the side that the edge from above does not come from.
  const sideOf = ({ x, parent }: Placed): number => (parent && x < parent.x ? -1 : 1);
  const margin = NODE_RADIUS + 9;
  const reaches = nodes.flatMap((node) => [node.x, node.x + sideOf(node) * labelWidth(node)]);
  const left = Math.min(...reaches) - margin;
  const [width, height] = [Math.max(...reaches) + margin - left, root.height * STEP_DOWN + 2 * margin];

  const drawing = svg(
    "svg",
    {
      viewBox: `${left} ${-margin} ${width} ${height}`,
      width: width * (root.height > 6 ? 1 : MOST_ZOOM),
      role: "group",
      "aria-label": "The formula as a tree",
    },
    svg("path", {
      class: "wire",
      d: root
        .links()
        .map(({ source, target }) => `M${source.x} ${source.y}L${target.x} ${target.y}`)
        .join(""),
    }),
  );
  for (const node of nodes) {
    const { x, y, data } = node;
    drawing.append(isFolded(data) ? drawFolded(formula, node, open) : drawNode(data.token, x, y));
    const [label, side] = [valueLabel(formula, data), sideOf(node)];
    const place = { x: x + side * (NODE_RADIUS + 4), y: y - 3, "text-anchor": side < 0 ? "end" : "start" };
    if (label) drawing.append(svg("text", { class: "value", ...place }, label));
  }
  return drawing;
}

/** Folds more until the tree need not shrink past reading. */
function drawToFit(formula: Formula, root: number, open: (node: number) => void): SVGElement {
  const room = Math.min(WIDEST_PANEL, innerWidth - PAGE_MARGINS) / LEAST_ZOOM;
  for (let ends = MOST_ENDS; ; ends -= 2) {
    const drawing = drawParts(
      formula,
      fold(formula, root, ends, ({ depth }) => depth < MOST_DEPTH),
      open,
    );
    if (ends <= 4 || drawing.viewBox.baseVal.width <= room) return drawing;
  }
}

/** The formula as a tree, with each gate's value. A part that does not fit is a triangle, which opens. */
export function drawTree(formula: Formula): HTMLElement {
  const figure = html("figure", { class: "tree" });
  const trail = [formula.root];
  const draw = (): void => {
    const move = (step: () => void): void => {
      step();
      draw();
      figure.querySelector<HTMLElement>("button, [tabindex]")?.focus({ preventScroll: true });
    };
    const drawing = drawToFit(formula, trail[trail.length - 1], (node) => move(() => trail.push(node)));
    fill(figure, [
      trail.length > 1 && actions(button("Back up", () => move(() => trail.pop()))),
      drawing,
      drawing.querySelector(".folded") !== null &&
        note("A triangle is a folded part, with its number of ones. Choose it to look inside."),
    ]);
  };
  draw();
  return figure;
}
