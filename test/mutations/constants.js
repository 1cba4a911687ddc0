const ERROR = { test: "test/counting/rounding.test.js" };
const LOPSIDED = { test: "test/counting/constants.slow.js", named: "lopsided \\+ " };

export default [
  {
    rule: "the tail is cut too soon",
    file: "wasm/lib/counting/constants/plain.ts",
    from: "TERMS_PER_BIT = 1.05",
    to: "TERMS_PER_BIT = 0.9",
    ...ERROR,
  },
  {
    rule: "there are too few guard bits",
    file: "wasm/lib/counting/constants/plain.ts",
    from: "GUARD_BITS = 72",
    to: "GUARD_BITS = 4",
    ...ERROR,
  },
  {
    rule: "the powers keep too few bits",
    file: "wasm/lib/counting/constants/plain.ts",
    from: "ATOM_BITS_PER_UNIT = 1.04",
    to: "ATOM_BITS_PER_UNIT = 0.9",
    ...ERROR,
  },
  {
    rule: "Newton's method takes too few first steps",
    file: "wasm/lib/counting/constants/plain.ts",
    from: "FIRST_STEPS = 6",
    to: "FIRST_STEPS = 3",
    ...ERROR,
  },
  {
    rule: "Newton's method more than doubles the precision",
    file: "wasm/lib/counting/constants/plain.ts",
    from: "(bits >> 1) + 8",
    to: "bits >> 2",
    ...ERROR,
  },
  {
    rule: "the error is said to be none",
    file: "wasm/lib/counting/constants/plain.ts",
    from: "error: fixed.one >> BigInt(bits - 4)",
    to: "error: 0n",
    ...ERROR,
  },
  {
    rule: "only one end of the interval is rounded",
    file: "wasm/lib/counting/constants/decimal.ts",
    from: "text === write(value + error)",
    to: "true",
    ...ERROR,
  },
  {
    rule: "the constants are rounded with no regard to their error",
    file: "wasm/lib/counting/constants/growth.ts",
    from: "fixed.times(value, error)",
    to: "0n",
    ...ERROR,
  },
  {
    rule: "an estimate's error does not grow with n",
    file: "wasm/lib/counting/constants/estimate.ts",
    from: "(n + 1n) * error",
    to: "error",
    ...ERROR,
  },
  {
    rule: "a ratio's error does not grow with n",
    file: "wasm/lib/counting/constants/ratio.ts",
    from: "(n + 2n) * fixed",
    to: "2n * fixed",
    ...ERROR,
  },
  {
    rule: "a doubtful rounding gets no better constants",
    file: "wasm/lib/counting/constants/settle.ts",
    from: "[10, 100]",
    to: "[10]",
    ...ERROR,
  },
  {
    rule: "a lopsided error is called proven",
    file: "wasm/lib/counting/constants/settle.ts",
    from: '? "estimated" :',
    to: '? "proven" :',
    ...LOPSIDED,
  },
];
