import fc from "fast-check";

/** Any valid tree over these leaves: 1 is never an operand of * or ^. */
export function anyTree(leaves, gates = ["+", "*", "^"], maxDepth = 5) {
  return fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth, depthSize: "large" }, fc.constantFrom(...leaves), tie("gate")),
    gate: fc
      .tuple(fc.constantFrom(...gates), tie("tree"), tie("tree"))
      .map(([gate, left, right]) => [left === 1 || right === 1 ? "+" : gate, left, right]),
  })).tree;
}
