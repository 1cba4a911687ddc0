// How a leaf or a gate looks, in a tree or a circuit.

import { ADD, isGate, MINUS_ONE, MULTIPLY, POWER, SUBTRACT, TWO } from "../../../wasm/lib/syntax/tokens.ts";
import { svg } from "../dom.ts";

export const NODE_RADIUS = 13;

/** Drawn as strokes, since fonts centre these signs badly. */
const GATES: Record<number, { name: string; sign: string }> = {
  [ADD]: { name: "add", sign: "M-5.5 0h11M0-5.5v11" },
  [SUBTRACT]: { name: "add", sign: "M-5.5 0h11" },
  [MULTIPLY]: { name: "mul", sign: "M-4-4l8 8M4-4l-8 8" },
  [POWER]: { name: "pow", sign: "M-5 3l5-7 5 7" },
};

export function drawNode(token: number, x: number, y: number): SVGElement {
  const transform = `translate(${x} ${y})`;
  if (isGate(token)) {
    const { name, sign } = GATES[token];
    return svg("g", { class: `gate ${name}`, transform }, svg("circle", { r: NODE_RADIUS }), svg("path", { d: sign }));
  }
  const label = token === TWO ? "x" : token === MINUS_ONE ? "−1" : "1";
  return svg(
    "g",
    { class: token === TWO ? "leaf two" : "leaf", transform },
    svg("circle", { r: NODE_RADIUS - 2 }),
    svg("text", {}, label),
  );
}
