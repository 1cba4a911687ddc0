import { isGate, MINUS_ONE, type Postfix } from "../tokens.ts";

const NODES_PER_CHUNK = 1024;

/** A Graphviz drawing. Nodes are numbered in postfix order, and `ordering=out` keeps the left operand left. */
export function* dotPieces(formula: Postfix): Generator<string> {
  const operands = new Int32Array((formula.length + 1) / 2);
  yield "digraph formula {\n  ordering=out;\n";
  let height = 0;
  // Joining as we go keeps millions of short strings from living at once.
  for (let first = 0; first < formula.length; first += NODES_PER_CHUNK) {
    const lines: string[] = [];
    for (let node = first; node < Math.min(first + NODES_PER_CHUNK, formula.length); node++) {
      const token = formula[node];
      lines.push(`  n${node} [label="${token === MINUS_ONE ? "-1" : String.fromCharCode(token)}"];\n`);
      if (isGate(token)) {
        height -= 2;
        lines.push(`  n${node} -> n${operands[height]};\n  n${node} -> n${operands[height + 1]};\n`);
      }
      operands[height++] = node;
    }
    yield lines.join("");
  }
  yield "}\n";
}
