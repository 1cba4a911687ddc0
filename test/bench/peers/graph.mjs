// The arithmeticahedron in plain JavaScript: a Map from each formula's text to its number, and a Set of edges.

import { postfix, trees } from "../../support/naive.js";
import { rewrites } from "../../support/rewrites.js";

export function graphByStrings(n) {
  const formulas = trees(n, { gates: "+*^" });
  const numbers = new Map(formulas.map((tree, number) => [postfix(tree), number]));
  const edges = new Set();
  for (const [from, tree] of formulas.entries()) {
    for (const [, result] of rewrites(tree)) {
      const to = numbers.get(postfix(result));
      if (to !== from) edges.add(Math.min(from, to) * formulas.length + Math.max(from, to));
    }
  }
  return { vertices: formulas.length, edges: edges.size };
}
