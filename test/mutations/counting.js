const COUNTS = { test: "test/counting/count.test.js", named: "\\+\\*\\^.*each switch" };
const ROOTS = { ...COUNTS, named: "\\+\\*\\^.*each root" };
const RESIDUES = { test: "test/counting/residues.test.js" };
const BOUND = { test: "test/counting/bound.test.js" };
const DISTINCT = { test: "test/counting/distinct.test.js", named: "stays bounded|\\+\\*\\^.*each switch" };

const mutationsIn = (file, rows) =>
  rows.map(([rule, from, to, test]) => ({ rule, file: `wasm/assembly/${file}.ts`, from, to, ...test }));

export default [
  ...mutationsIn("family/growth", [
    ["a plain count's bound has no margin", ": 1.000001", ": 1", BOUND],
    ["a lopsided count's bound has too small a margin", "? 1.02", "? 1.001", BOUND],
  ]),
  ...mutationsIn("arithmetic/primes", [
    ["the primes leave no spare bit", "slope * value + 1", "slope * value", RESIDUES],
    ["every prime is taken to have 30 bits", "primeGroup(group)[LANES - 1]", "1073741824.0", RESIDUES],
  ]),
  ...mutationsIn("arithmetic/lanes", [
    [
      "primes are taken to be above 2^29",
      "1 << 28);\n    for (let bit = 28",
      "1 << 29);\n    for (let bit = 29",
      RESIDUES,
    ],
    [
      "a long sum of products is never folded",
      "const firstBound = this.firstBound",
      "const firstBound = i32x4.splat(0)",
      COUNTS,
    ],
  ]),
  ...mutationsIn("arithmetic/pointwise", [
    ["a pointwise sum is never folded", "this.moduli.secondBound", "i32x4.splat(0)", RESIDUES],
  ]),
  ...mutationsIn("arithmetic/ntt", [
    ["a forward butterfly leaves its sum unfolded", "fold(i32x4.add(a, c), twiceP)", "i32x4.add(a, c)", RESIDUES],
    [
      "an inverse butterfly leaves its sum unfolded",
      "fold(i32x4.add(top, bottom), twiceP)",
      "i32x4.add(top, bottom)",
      RESIDUES,
    ],
    [
      "a kept spectrum is only below 2p",
      "moduli.normalize(spectrum[point])",
      "fold(spectrum[point], moduli.twiceP)",
      RESIDUES,
    ],
  ]),
  ...mutationsIn("counting/source", [
    [
      "the sieve leaves its sums unfolded",
      "factor.times(large[0], p)), twiceP)",
      "factor.times(large[0], p)), i32x4.splat(0))",
      RESIDUES,
    ],
    ["the sieve reads terms that are not final", "2 * known", "2 * known + 2", COUNTS],
  ]),
  ...mutationsIn("counting/series", [
    ["a count is left below 2p", "fold(fold(work[index], twiceP), p)", "fold(work[index], twiceP)", RESIDUES],
  ]),
  ...mutationsIn("arithmetic/crt", [["one count's overshoot has no margin", "turns = 0.25", "turns = 0.0", ROOTS]]),
  ...mutationsIn("arithmetic/crt-table", [
    ["a table's overshoot has no margin", "f64x2.splat(0.25)", "f64x2.splat(0)", COUNTS],
  ]),
  ...mutationsIn("arithmetic/crt-tree", [
    ["a leaf has more primes than its digits hold", "LEAF_GROUPS = 9", "LEAF_GROUPS = 10", COUNTS],
    ["digits are carried only once", "f64x2.nearest(f64x2.mul(once, unit))", "f64x2.splat(0)", RESIDUES],
    ["a leaf's digits are carried no more than others", "if (isLeaf)", "if (false)", RESIDUES],
    ["digits are not rounded", "f64x2.nearest(digits[index])", "digits[index]", COUNTS],
  ]),
  ...mutationsIn("arithmetic/fft", [["the twiddles are not exact enough", "power = 18", "power = 10", COUNTS]]),
  ...mutationsIn("counting/distinct", [
    ["the bound on distinct formulas rises too slowly", "0.21 * value", "0.2 * value", DISTINCT],
    ["the bound on distinct formulas starts too low", "value + 112", "value + 80", DISTINCT],
  ]),
];
