const BOUNDARY = { test: "test/counting/boundaries.test.js", named: "'\\+\\*\\^'|a rank" };
const REFEREE = { test: "test/counting/sample.test.js", named: "very choices" };
const SMALL = { test: "test/counting/sample.test.js", named: "'\\+\\*\\^'.*root undefined, small" };
const FLAG = { test: "test/counting/sample.test.js", named: "'\\+', lopsided: false.*whether they are exact" };
const WEIGHTS = { test: "test/counting/weights.slow.js", named: "'\\+\\*\\^', lopsided: true" };

export default [
  {
    rule: "floats decide however near a boundary",
    file: "wasm/assembly/sampling/splitter.ts",
    from: "= 64 * ULP",
    to: "= 0",
    ...BOUNDARY,
  },
  {
    rule: "the margin is less than the weights may be off",
    file: "wasm/assembly/sampling/splitter.ts",
    from: "= 64 * ULP",
    to: "= 16 * ULP",
    ...BOUNDARY,
  },
  {
    rule: "a sum's margin does not grow with the value",
    file: "wasm/assembly/sampling/splitter.ts",
    from: "this.margin * value * total",
    to: "this.margin * total",
    ...BOUNDARY,
  },
  {
    rule: "a sum's lower boundary has no margin",
    file: "wasm/assembly/sampling/splitter.ts",
    from: "(target - below > margin && above",
    to: "(above",
    ...BOUNDARY,
  },
  {
    rule: "a sum's upper boundary has no margin",
    file: "wasm/assembly/sampling/splitter.ts",
    from: "&& above - target > margin)",
    to: "&& above > target)",
    ...BOUNDARY,
  },
  {
    rule: "the boundary between sums and atoms has no margin",
    file: "wasm/assembly/sampling/splitter.ts",
    from: "if (target - above > margin)",
    to: "if (target >= above)",
    ...BOUNDARY,
  },
  {
    rule: "an atom's boundaries have no margin",
    file: "wasm/assembly/sampling/splitter.ts",
    from: "this.margin * splits.value * total",
    to: "0.0",
    ...BOUNDARY,
  },
  {
    rule: "the referee draws no further bits",
    file: "wasm/assembly/sampling/referee.ts",
    from: "this.target.addMultiple(this.scaled, 1);",
    to: "",
    ...BOUNDARY,
  },
  {
    rule: "the referee forgets mirror images",
    file: "wasm/assembly/sampling/referee.ts",
    from: "this.scaled, times)",
    to: "this.scaled, 1)",
    ...REFEREE,
  },
  {
    rule: "the referee takes the whole count for an atom's total",
    file: "wasm/assembly/sampling/referee.ts",
    from: "if (first === 0) this",
    to: "if (true) this",
    ...REFEREE,
  },
  {
    rule: "a sum of equal operands counts twice",
    file: "wasm/assembly/sampling/splitter.ts",
    from: "(lopsided ? 1 : 0.5)",
    to: "1.0",
    ...SMALL,
  },
  {
    rule: "the catalog never draws its last formula",
    file: "wasm/assembly/sampling/catalog.ts",
    from: "this.starts[value + 1] - start)",
    to: "this.starts[value + 1] - start - 1)",
    ...SMALL,
  },
  {
    rule: "a small draw is never rejected",
    file: "wasm/assembly/arithmetic/random.ts",
    from: "u32(scaled) < (0 - bound) % bound",
    to: "false",
    ...BOUNDARY,
  },
  {
    rule: "a large draw never reaches its top limb",
    file: "wasm/assembly/arithmetic/random.ts",
    from: "bound.limbs[top] + 1",
    to: "bound.limbs[top]",
    ...BOUNDARY,
  },
  {
    rule: "a fitted weight is called exact",
    file: "wasm/assembly/sampling/weights.ts",
    from: "n <= LARGEST_EXACT_SAMPLE;",
    to: "n <= LARGEST_EXACT_SAMPLE + 1;",
    ...FLAG,
  },
  {
    rule: "atoms are left out of the weights too soon",
    file: "wasm/assembly/sampling/weights.ts",
    from: "LARGEST_WEIGHED_ATOM = 400",
    to: "LARGEST_WEIGHED_ATOM = 40",
    ...WEIGHTS,
  },
  {
    rule: "the weights are summed with no compensation",
    file: "wasm/assembly/sampling/weights.ts",
    from: "lost = f64x2.sub(f64x2.sub(next, sums), round);",
    to: "",
    ...WEIGHTS,
  },
  {
    rule: "the fitted law lacks its alternating terms",
    file: "wasm/assembly/sampling/law.ts",
    from: "(1 - 2 * (value & 1)) * t",
    to: "t",
    ...WEIGHTS,
  },
];
