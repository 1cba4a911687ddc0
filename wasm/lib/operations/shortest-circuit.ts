import { within, withinDigits } from "../base/limits.ts";
import { applyGate } from "../structure/circuits/draft.ts";
import { lastConsumers } from "../structure/circuits/nodes.ts";
import { findShortestCircuit } from "../structure/circuits/shortest.ts";
import { evaluateCircuit } from "../structure/circuits/values.ts";
import { drawCircuit } from "../syntax/write/circuit-dot.ts";
import type { Description } from "./declaration/description.ts";
import { nField } from "./declaration/fields.ts";
import { declare, TextAnswer } from "./declaration/operation.ts";
import { boolean, integer, list, named, object, ref } from "./declaration/schema.ts";
import { circuitGates } from "./parameters/circuit-gates.ts";
import { gatesWithSub, n } from "./parameters/common.ts";
import { effort } from "./parameters/effort.ts";
import { choice, optional } from "./parameters/parameter.ts";
import type { ShortestCircuitResult } from "./types.generated.ts";

function caveat({ optimal, steps, lowerBound }: ShortestCircuitResult): string | false {
  return !optimal && `Not proven shortest: this has ${steps} steps, and no circuit has fewer than ${lowerBound}.`;
}

export const shortestCircuit = declare({
  paths: ["/v1/shortest-circuit/:n"],
  help: "A circuit of n with the fewest gates: proven so, or the best found with a lower bound.",
  example: "/v1/shortest-circuit/720?gates=add,sub,mul",
  parameters: {
    n,
    gates: { ...gatesWithSub, help: "The gate set: add,mul; add,sub,mul; or add,mul,pow." },
    effort,
    format: optional(choice("JSON, or a Graphviz drawing.", ["json", "dot"]), "json"),
  },
  run(input, context): ShortestCircuitResult | TextAnswer {
    const { n } = input;
    const { limits } = context;
    const gates = circuitGates(input.gates);
    withinDigits(limits, "shortestDigits", n, "n is too long");
    const { nodes, lowerBound } = findShortestCircuit(context, gates, n, input.effort);
    within(limits, "circuitSize", nodes.length, "The size of the circuit found");
    const consumers = lastConsumers(nodes);
    const outputs = evaluateCircuit(nodes, consumers, limits, context.core.report);
    if (outputs.length !== 1 || outputs[0].numerator !== n)
      throw new Error(`The circuit found for ${n} has another value.`);
    const steps = nodes.length - 1;
    const result = { n, steps, nodes, optimal: steps === lowerBound, lowerBound };
    if (input.format === "json") return result;
    const comment = result.optimal ? "" : `// ${caveat(result)}\n`;
    return new TextAnswer("text/vnd.graphviz", comment + drawCircuit(nodes, consumers));
  },
  rows({ nodes }) {
    const values = [1n];
    return nodes.flatMap((node) => {
      if (typeof node === "number") return [];
      const [gate, left, right] = [node[0], values[node[1]], values[node[2]]];
      values.push(applyGate(gate, left, right));
      return [[`${values.at(-1)} = ${left} ${gate} ${right}`]];
    });
  },
  caveats: (result) => [caveat(result)],
});

export function describe(): Description {
  const json = named(
    "ShortestCircuitResult",
    object({
      n: nField(),
      steps: integer("The number of gates."),
      nodes: list(
        ref("CircuitNode"),
        "The leaf 1, and then [gate, i, j], where i and j index earlier nodes. The last is n.",
      ),
      optimal: boolean("Whether it is proven that no circuit has fewer steps."),
      lowerBound: integer("No circuit has fewer steps than this."),
    }),
  );
  return {
    subject: "Shortest formulas",
    answers: [{ json }, { when: ["format", "dot"], mediaType: "text/vnd.graphviz" }],
  };
}
