// The arithmeticahedron from its definition: each rule forwards only, on trees, and every edge taken both ways.

import { postfix, trees } from "./naive.js";

const is = (gate, tree) => tree[0] === gate;
const unlessUnit = (gate, left, right) => (right === 1 ? left : [gate, left, right]);

/** Pairs of a rule and what its left-to-right form makes of the tree. */
export function rewrites(tree) {
  if (tree === 1) return [];
  const [gate, a, b] = tree;
  const found = [];
  if (gate !== "^") found.push(["commute", [gate, b, a]]);
  if (gate !== "^" && is(gate, a)) found.push(["associate", [gate, a[1], [gate, a[2], b]]]);
  if (gate !== "+" && is("+", b)) {
    found.push(["distribute", [gate === "*" ? "+" : "*", unlessUnit(gate, a, b[1]), unlessUnit(gate, a, b[2])]]);
  }
  if (gate === "^" && is("*", a)) found.push(["distribute", ["*", ["^", a[1], b], ["^", a[2], b]]]);
  for (const [rule, left] of rewrites(a)) found.push([rule, [gate, left, b]]);
  for (const [rule, right] of rewrites(b)) found.push([rule, [gate, a, right]]);
  return found;
}

/** A Map from each formula in postfix, in rank order, to a Map from each neighbour to the Set of its rules. */
export function naiveGraph(n, gates, rules) {
  const vertices = trees(n, { gates });
  const graph = new Map(vertices.map((tree) => [postfix(tree), new Map()]));
  const join = (from, to, rule) => graph.get(from).set(to, (graph.get(from).get(to) ?? new Set()).add(rule));
  for (const tree of vertices) {
    const from = postfix(tree);
    for (const [rule, result] of rewrites(tree)) {
      const to = postfix(result);
      if (!rules.includes(rule) || to === from || !graph.has(to)) continue;
      join(from, to, rule);
      join(to, from, rule);
    }
  }
  return graph;
}

export function distancesFrom(graph, start) {
  const distances = new Map([[start, 0]]);
  for (const [vertex, distance] of distances) {
    for (const next of graph.get(vertex).keys()) if (!distances.has(next)) distances.set(next, distance + 1);
  }
  return distances;
}
