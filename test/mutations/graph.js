const FIGURES = { test: "test/structure/graph.test.js", named: "figures with \\+\\*\\^|associahedron|unordered" };
const WALK = { test: "test/structure/graph.test.js", named: "^walk" };

export default [
  {
    rule: "a search for the diameter skips a vertex that some source has reached",
    file: "wasm/assembly/graph/diameter.ts",
    from: "v128.any_true(v128.not(sources))",
    to: "!v128.any_true(sources)",
    ...FIGURES,
  },
  {
    rule: "the diameter is that of the last sources",
    file: "wasm/assembly/graph/diameter.ts",
    from: "max(job.diameter, distance)",
    to: "distance",
    ...FIGURES,
  },
  {
    rule: "the diameter is that of the first sources",
    file: "wasm/assembly/graph/diameter.ts",
    from: "progress(job.searched, vertices)",
    to: "1",
    ...FIGURES,
  },
  {
    rule: "edges at the root count from both ends",
    file: "wasm/assembly/graph/summary.ts",
    from: "    edges++;",
    to: "    edges += 2;",
    ...FIGURES,
  },
  {
    rule: "edges within the right operand are left out",
    file: "wasm/assembly/graph/summary.ts",
    from: " + counts[left] * edges[right]",
    to: "",
    ...FIGURES,
  },
  {
    rule: "a walk changes sides within a level",
    file: "wasm/assembly/graph/walk.ts",
    from: "if (side.head !== side.levelEnd) return Outcome.Searching;",
    to: "",
    ...WALK,
  },
  {
    rule: "a walk goes on with what a full store gave it",
    file: "wasm/assembly/graph/walk.ts",
    from: "if (walk.terms.isSpent()) return",
    to: "if (walk.terms.workLeft < 0) return",
    ...WALK,
  },
  {
    rule: "subformulas that share a slot are taken for equal",
    file: "wasm/assembly/graph/interned.ts",
    from: "this.words[this.slots[slot]] !== word",
    to: "false",
    ...WALK,
  },
];
