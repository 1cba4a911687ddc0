import { InvalidInputError } from "../base/errors.ts";
import { within } from "../base/limits.ts";
import { circuitDepth, lastConsumers, shareSubformulas } from "../structure/circuits/nodes.ts";
import { digitsOf, evaluateCircuit } from "../structure/circuits/values.ts";
import { readNodes } from "../syntax/read/circuit.ts";
import { writeFraction } from "../syntax/value/arithmetic.ts";
import { drawCircuit } from "../syntax/write/circuit-dot.ts";
import type { Description } from "./declaration/description.ts";
import { declare, TextAnswer } from "./declaration/operation.ts";
import { integer, list, named, object, ref } from "./declaration/schema.ts";
import { gatesWithSub, spelling } from "./parameters/common.ts";
import { formula } from "./parameters/formula.ts";
import { choice, optional } from "./parameters/parameter.ts";
import type { CircuitResult } from "./types.generated.ts";

/** No node takes more characters than this, its value aside. */
const NODE_WIDTHS = { json: 36, dot: 120 };

export const circuit = declare({
  paths: ["/v1/circuit"],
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
    gates: {
      ...gatesWithSub,
      help: "The gates in which the formula's numerals are built, such as add,mul or add,sub,mul.",
    },
    two: { ...spelling.two, help: "With x, an x in the formula is never a times sign." },
    format: optional(choice("JSON, or a Graphviz drawing.", ["json", "dot"]), "json"),
  },
  run(input, context): CircuitResult | TextAnswer {
    const { core, limits } = context;
    if (input.formula && input.nodes) throw new InvalidInputError('"formula" and "nodes" do not combine. Give one.');
    const nodes = input.formula ? shareSubformulas(input.formula(context).formula, limits) : input.nodes;
    if (!nodes) throw new InvalidInputError('There is no circuit. Give "formula" or "nodes".');
    const width = nodes.length * NODE_WIDTHS[input.format];
    within(limits, "outputSize", width, "The answer's greatest length");
    const consumers = lastConsumers(nodes);
    if (input.format === "dot") {
      // Only a minus can make a circuit invalid, so any other is drawn however large its values are.
      if (nodes.some((node) => node === -1 || (node !== 1 && node[0] === "-")))
        evaluateCircuit(nodes, consumers, limits, core.report);
      return new TextAnswer("text/vnd.graphviz", drawCircuit(nodes, consumers));
    }
    const values = evaluateCircuit(nodes, consumers, limits, core.report);
    within(limits, "outputSize", width + Math.ceil(digitsOf(values)), "The answer's greatest length");
    return {
      nodes,
      size: nodes.length,
      depth: circuitDepth(nodes),
      outputs: values.map((value) => writeFraction(value, core.report)),
      outputNodes: [...nodes.keys()].filter((index) => consumers[index] === 0),
    };
  },
});

export function describe(): Description {
  const json = named(
    "CircuitResult",
    object({
      nodes: list(ref("CircuitNode"), "Each is 1, -1 or [gate, i, j], where i and j index earlier nodes."),
      size: integer("The number of nodes."),
      depth: integer("The edges on the longest path."),
      outputs: list(ref("Rational"), "The values of the nodes that no gate reads."),
      outputNodes: list(integer(), "The indices of those nodes."),
    }),
  );
  return {
    subject: "One formula",
    answers: [{ json }, { when: ["format", "dot"], mediaType: "text/vnd.graphviz" }],
  };
}
