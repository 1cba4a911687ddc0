import { InvalidInputError } from "../base/errors.ts";
import { within } from "../base/limits.ts";
import {
  type CircuitNode,
  circuitDepth,
  lastConsumers,
  readNodes,
  shareSubformulas,
} from "../structure/circuits/nodes.ts";
import { digitsOf, evaluateCircuit } from "../structure/circuits/values.ts";
import { writeFraction } from "../syntax/value/arithmetic.ts";
import { drawCircuit } from "../syntax/write/circuit-dot.ts";
import { declare, TextAnswer } from "./declaration/operation.ts";
import { formula } from "./parameters/common.ts";
import { choice, optional } from "./parameters/parameter.ts";

export interface CircuitResult {
  nodes: CircuitNode[];
  size: number;
  depth: number;
  /** The values of the nodes that no gate reads, in order; the text `p/q` where one is not whole. */
  outputs: (bigint | string)[];
  /** The indices of those nodes. */
  outputNodes: number[];
}

/** No node takes more characters than this, its value aside. */
const NODE_WIDTHS = { json: 36, dot: 120 };

export const circuit = declare({
  paths: ["/v1/circuit"],
  takesBody: true,
  help: "A formula as a circuit that shares equal parts, or the values of a given circuit.",
  example: "/v1/circuit?formula=x^(x^x)",
  parameters: {
    formula: optional(formula, undefined),
    nodes: optional(
      {
        help: "A circuit: a JSON list of 1, -1 and [gate, i, j], where i and j index earlier nodes.",
        schema: { kind: "circuit" },
        read: readNodes,
      },
      undefined,
    ),
    format: optional(choice("JSON, or a Graphviz drawing.", ["json", "dot"]), "json"),
  },
  run(input, { limits }): CircuitResult | TextAnswer {
    if (input.formula && input.nodes) throw new InvalidInputError('"formula" and "nodes" do not combine. Give one.');
    const nodes = input.formula ? shareSubformulas(input.formula, limits) : input.nodes;
    if (!nodes) throw new InvalidInputError('There is no circuit. Give "formula" or "nodes".');
    const width = nodes.length * NODE_WIDTHS[input.format];
    within(limits, "outputSize", width, "The answer's greatest length");
    const consumers = lastConsumers(nodes);
    if (input.format === "dot") {
      // Only a −1 can make a circuit invalid, so any other is drawn however large its values are.
      if (nodes.includes(-1)) evaluateCircuit(nodes, consumers, limits);
      return new TextAnswer("text/vnd.graphviz", drawCircuit(nodes, consumers));
    }
    const values = evaluateCircuit(nodes, consumers, limits);
    within(limits, "outputSize", width + Math.ceil(digitsOf(values)), "The answer's greatest length");
    return {
      nodes,
      size: nodes.length,
      depth: circuitDepth(nodes),
      outputs: values.map(writeFraction),
      outputNodes: [...nodes.keys()].filter((index) => consumers[index] === 0),
    };
  },
});
