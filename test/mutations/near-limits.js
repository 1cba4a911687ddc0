const CANCEL = { test: "test/package/near-limits.slow.js", named: "cancelled|no string" };
const HEAP = { test: "test/package/near-limits.slow.js", named: "small heap, (sample.6,|shortest)" };
const TREES = { test: "test/syntax/answer-trees.test.js" };
const INTEGERS = { test: "test/base/integers.test.js" };
const OPTIONS = { test: "test/package/bad-options.test.js" };

export default [
  {
    rule: "no subtree is shared",
    file: "wasm/lib/syntax/answer-trees.ts",
    from: "if (this.#isSharing) return",
    to: "if (false) return",
    ...HEAP,
  },
  {
    rule: "the heap is taken to be endless",
    file: "wasm/loaders/node.ts",
    from: "USABLE = 0.9",
    to: "USABLE = 100",
    ...HEAP,
  },
  {
    rule: "subtrees with different gates are shared",
    file: "wasm/lib/syntax/answer-trees.ts",
    from: "GATES.indexOf(gate)",
    to: "0",
    ...TREES,
  },
  {
    rule: "a shared subtree can be changed",
    file: "wasm/lib/syntax/answer-trees.ts",
    from: "Object.freeze(operands[top])",
    to: "operands[top]",
    ...TREES,
  },
  {
    rule: "a remainder of the long gcd may stay negative",
    file: "wasm/lib/base/half-gcd.ts",
    from: "row[0] < 0n ?",
    to: "false ?",
    ...INTEGERS,
  },
  {
    rule: "the lower digits lose their leading zeros",
    file: "wasm/lib/base/stepwise.ts",
    from: '.padStart(digits, "0")',
    to: "",
    ...INTEGERS,
  },
  {
    rule: "a gcd reports nothing",
    file: "wasm/lib/base/half-gcd.ts",
    from: "if (length > BITS_PER_REPORT) onStep();",
    to: "",
    ...CANCEL,
  },
  {
    rule: "a power reports nothing",
    file: "wasm/lib/base/stepwise.ts",
    from: "report(1 / 2);",
    to: "",
    ...CANCEL,
  },
  {
    rule: "many products report nothing",
    file: "wasm/lib/syntax/value/arithmetic.ts",
    from: "WORK_PER_REPORT < work + OVERHEAD",
    to: "WORK_PER_REPORT < 0",
    ...CANCEL,
  },
  {
    rule: "a test of a prime reports nothing",
    file: "wasm/lib/encodings/factoring/modulus.ts",
    from: "this.#budget.advance(productWork(this.#bits));",
    to: "",
    ...CANCEL,
  },
  {
    rule: "a short list reports nothing",
    file: "wasm/lib/module/core.ts",
    from: "items.length % stride",
    to: "items.length % ITEMS_PER_REPORT",
    ...CANCEL,
  },
  {
    rule: "a text may be longer than any string",
    file: "wasm/lib/operations/sequences/format.ts",
    from: 'throw limitError(limits, "outputSize",',
    to: "throw new RangeError(",
    ...CANCEL,
  },
  {
    rule: "any signal is taken",
    file: "wasm/lib/engine.ts",
    from: 'signal && typeof signal.throwIfAborted !== "function"',
    to: "false",
    ...OPTIONS,
  },
  {
    rule: "any module is taken",
    file: "wasm/lib/index.ts",
    from: " && isCore(module)",
    to: "",
    ...OPTIONS,
  },
];
