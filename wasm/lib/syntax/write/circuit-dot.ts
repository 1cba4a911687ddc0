import { joinInChunks } from "../../base/json.ts";
import type { CircuitNode } from "../circuit.ts";

/** A Graphviz drawing, with arrows from operand to gate and a double ring round each output. */
export function drawCircuit(nodes: CircuitNode[], consumers: Int32Array): string {
  const lines = joinInChunks(nodes, (node, index) => {
    const ring = consumers[index] === 0 ? ", peripheries=2" : "";
    if (typeof node === "number") return `  n${index} [label="${node}"${ring}];\n`;
    const [gate, left, right] = node;
    const arrow = (operand: number, role: string): string =>
      `  n${operand} -> n${index}${gate === "^" ? ` [label="${role}"]` : ""};\n`;
    return `  n${index} [label="${gate}"${ring}];\n${arrow(left, "base")}${arrow(right, "exponent")}`;
  });
  return `digraph circuit {\n  rankdir=BT;\n${lines}}\n`;
}
