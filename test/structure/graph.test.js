import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { GATE_SETS, range, valueIn } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { distancesFrom, naiveGraph } from "../support/rewrites.js";

const engine = await createEngine();
const RULES = ["commute", "associate", "distribute"];
const RULE_SETS = range(1, 7).map((bits) => RULES.filter((_, bit) => bits & (1 << bit)));
const notation = "postfix";
const named = (rules) => RULES.filter((rule) => rules.has(rule));
const comb = (ones) => `1${"1+".repeat(ones - 1)}`;

describe("graph", () => {
  test.each(GATE_SETS)("the figures with %s are those of the definition", (gates) => {
    for (const rules of RULE_SETS) {
      for (const n of range(1, 7)) {
        const graph = naiveGraph(n, gates, rules);
        const balls = [...graph.keys()].map((vertex) => distancesFrom(graph, vertex));
        expect(engine.graph(n, { gates, rules })).toEqual({
          n: BigInt(n),
          rules,
          vertices: graph.size,
          edges: [...graph.values()].reduce((sum, { size }) => sum + size, 0) / 2,
          components: new Set(balls.map((ball) => [...ball.keys()].sort()[0])).size,
          diameter: Math.max(...balls.map((ball) => Math.max(...ball.values()))),
        });
      }
    }
  });

  test.each(GATE_SETS)("the nodes and links of G(9) with %s are those of the definition", (gates) => {
    const graph = naiveGraph(9, gates, RULES);
    const { nodes, links } = engine.graph(9, { gates, format: "json", notation });
    expect(nodes).toEqual([...graph.keys()]);
    expect(links.map(({ rules }) => rules.join())).toEqual(
      links.map(({ source, target }) => named(graph.get(nodes[source]).get(nodes[target])).join()),
    );
    const arcs = [...graph.values()].reduce((sum, { size }) => sum + size, 0);
    expect(2 * new Set(links.map(({ source, target }) => `${source} ${target}`)).size).toBe(arcs);
  });

  test("with + and associate alone it is the associahedron, whose diameters are the rotation distances", () => {
    const options = { gates: "add", rules: "associate" };
    expect(range(3, 11).map((n) => engine.graph(n, { ...options, diameter: true }).diameter)).toEqual([
      1, 2, 4, 5, 7, 9, 11, 12, 15,
    ]);
    expect(engine.graph(13, options)).toMatchObject({ vertices: 208012, edges: (208012 * 11) / 2, components: 1 });
  });

  test("with + and commute alone the components are the unordered trees (A001190)", () => {
    expect(
      range(1, 13).map((n) => engine.graph(n, { gates: "add", rules: "commute", diameter: false }).components),
    ).toEqual([1, 1, 1, 2, 3, 6, 11, 23, 46, 98, 207, 451, 983]);
  });

  test("draws", () => {
    expect(engine.graph(3, { format: "dot", two: "x" })).toBe(
      'graph arithmeticahedron {\n  n0 [label="1+x"];\n  n1 [label="x+1"];\n  n0 -- n1 [label="commute,associate"];\n}\n',
    );
  });

  test.each([
    [4, { notation: "tree" }, "invalid_input"],
    [4, { format: "dot", diameter: true }, "invalid_input"],
    [4, { format: "dot", notation: "latex" }, "invalid_input"],
    [4, { rules: "rotate" }, "invalid_input"],
    [4, { rules: "" }, "invalid_input"],
    [17, {}, "limit_exceeded"],
    [14, { diameter: true }, "limit_exceeded"],
  ])("refuses %d with %j", (n, options, code) => {
    expect(refusal(() => engine.graph(n, options)).code).toBe(code);
  });
});

describe("neighbors", () => {
  test.each(GATE_SETS)("of every formula of 8 with %s are those of the definition", (gates) => {
    for (const [formula, expected] of naiveGraph(8, gates, RULES)) {
      const { neighbors } = engine.neighbors(formula, { gates, notation });
      expect(neighbors.map(({ formula, rules }) => `${formula} ${rules}`).sort()).toEqual(
        [...expected].map(([neighbor, rules]) => `${neighbor} ${named(rules)}`).sort(),
      );
    }
  });

  test("a power distributes over a product, and back", () => {
    const options = { rules: "distribute", two: "x" };
    const around = (formula) => engine.neighbors(formula, options).neighbors.map((neighbor) => neighbor.formula);
    expect(around("(x*(x+1))^x")).toContain("x^x*(x+1)^x");
    expect(around("x^x*(x+1)^x")).toContain("(x*(x+1))^x");
    expect(around("x^x*x^x")).toEqual(expect.arrayContaining(["(x*x)^x", "x^(x+x)", "(x^x)^x"]));
  });

  test("keep the value, and lead back by the same rules", () => {
    const property = fc.property(fc.constantFrom(16, 36, 64, 144, 256), fc.nat(), (n, seed) => {
      const [formula] = engine.sample(n, { seed, root: "pow", notation }).formulas;
      for (const { formula: other, rules } of engine.neighbors(formula, { notation }).neighbors) {
        expect(valueIn(other, { gates: "+*^" })).toBe(BigInt(n));
        expect(engine.neighbors(other, { notation }).neighbors).toContainEqual({ formula, rules });
      }
    });
    fc.assert(property, { numRuns: 20 });
  });

  test("come in pages that fit the limit on output", async () => {
    const tight = await createEngine({ limits: { outputSize: 1000 } });
    const paged = [];
    for (let offset = 0n; offset !== null; ) {
      const page = tight.neighbors(comb(30), { offset });
      expect(JSON.stringify(page.neighbors).length).toBeLessThan(1000);
      paged.push(...page.neighbors);
      offset = page.next;
    }
    expect(paged).toEqual(engine.neighbors(comb(30)).neighbors);
    expect(engine.neighbors("x+1", { offset: "1e30" })).toMatchObject({ count: 1n, neighbors: [], next: null });
  });

  test("of a formula a million deep", () => {
    const { count, neighbors } = engine.neighbors(comb(1e6), { rules: "associate", limit: 1, notation });
    expect(count).toBe(999998n);
    expect(neighbors[0].formula === `111++${"1+".repeat(1e6 - 3)}`).toBe(true);
  });

  test("need a vertex", () => {
    expect(refusal(() => engine.neighbors("1+(-1)")).message).toContain("no leaf -1");
    expect(refusal(() => engine.neighbors("x^x", { gates: "add,mul" })).message).toContain("uses pow");
  });
});

describe("walk", () => {
  test.each(RULE_SETS.map((rules) => [rules]))("with %j is a shortest one, or there is none", (rules) => {
    const graph = naiveGraph(9, "+*^", rules);
    const vertices = [...graph.keys()];
    const property = fc.property(fc.constantFrom(...vertices), fc.nat(), fc.boolean(), (from, pick, isNear) => {
      const distances = distancesFrom(graph, from);
      const choices = isNear ? [...distances.keys()] : vertices;
      const to = choices[pick % choices.length];
      const attempt = () => engine.walk(from, { to, rules, notation });
      if (!distances.has(to)) return void expect(refusal(attempt).code).toBe("no_formula");
      const { length, steps } = attempt();
      expect([length, steps.length]).toEqual([distances.get(to), distances.get(to)]);
      let at = from;
      for (const { formula, rule } of steps) {
        expect(graph.get(at).get(formula)).toContain(rule);
        at = formula;
      }
      expect(at).toBe(to);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("between values too large to compute", () => {
    const tower = "x^x^x^x^x^x^x";
    expect(engine.walk(`${tower}+${tower}`, { to: `x*${tower}` }).steps.map(({ rule }) => rule)).toEqual([
      "distribute",
      "commute",
    ]);
  });

  test("tells different values and a spent budget apart", async () => {
    expect(refusal(() => engine.walk("x", { to: "x+1" })).code).toBe("invalid_input");
    expect(engine.walk("1", { to: "1" })).toEqual({ from: "1", length: 0, steps: [] });
    for (const limitName of ["walkWork", "walkFormulas"]) {
      for (const limit of [1, 10000]) {
        const tight = await createEngine({ limits: { [limitName]: limit } });
        expect(refusal(() => tight.walk("x^x^x", { to: comb(16) }))).toMatchObject({
          code: "limit_exceeded",
          limitName,
        });
      }
    }
  });
});
