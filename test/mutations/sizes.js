const SIZES = { test: "test/counting/sizes.test.js" };

export default [
  {
    rule: "there are too few points to interpolate",
    file: "wasm/assembly/sizes/polynomials.ts",
    from: "while (points < n)",
    to: "while (2 * points < n)",
    ...SIZES,
  },
  {
    rule: "the upper half is skipped one value too late",
    file: "wasm/assembly/sizes/polynomials.ts",
    from: "value < half",
    to: "value <= half",
    ...SIZES,
  },
  {
    rule: "a row gets one group of primes too few",
    file: "wasm/assembly/sizes/table.ts",
    from: "job.groups[value] > job.solved;",
    to: "job.groups[value] > job.solved + i32(value > 99);",
    ...SIZES,
  },
  {
    rule: "the left operand's fewest ones are too many",
    file: "wasm/assembly/sizes/tally.ts",
    from: "ones - right)",
    to: "ones - right + 1)",
    ...SIZES,
  },
  {
    rule: "the left operand's most ones are too few",
    file: "wasm/assembly/sizes/tally.ts",
    from: "ones - this.table.fewest(right))",
    to: "ones - this.table.fewest(right) - 1)",
    ...SIZES,
  },
  {
    rule: "an even bound on size is rounded up",
    file: "wasm/lib/counting/sizes.ts",
    from: "(maxSize + 1n) / 2n",
    to: "(maxSize + 2n) / 2n",
    ...SIZES,
  },
  {
    rule: "a large draw may equal its bound",
    file: "wasm/assembly/arithmetic/random.ts",
    from: "target.compare(bound) >= 0",
    to: "target.compare(bound) > 0",
    ...SIZES,
  },
];
