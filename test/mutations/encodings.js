const ROOT = { test: "test/base/integers.test.js", named: "integer root" };
const SIEVE = { test: "test/encodings/sieve.test.js", named: "fresh sieve|built once" };
const WORD = { test: "test/module/factor.test.js", named: "hard case" };
const LARGE = { test: "test/encodings/encode.test.js", named: "past 2\\^64" };
const NORMALIZE = { test: "test/encodings/normalize.test.js", named: "outgrows a word" };

export default [
  {
    rule: "the sieve leaves out a square that ends a segment",
    file: "wasm/assembly/sieve/build.ts",
    from: "prime * prime > room",
    to: "prime * prime >= room",
    ...SIEVE,
  },
  {
    rule: "the sieve lists too few primes for later octaves",
    file: "wasm/assembly/sieve/build.ts",
    from: "this.end / 3",
    to: "this.end / 4",
    ...SIEVE,
  },
  {
    rule: "the sieve builds an earlier segment's powers again",
    file: "wasm/assembly/sieve/build.ts",
    from: "if (start * power * prime <= this.low) continue;",
    to: "",
    ...SIEVE,
  },
  {
    rule: "a word is tested to too few bases",
    file: "wasm/assembly/arithmetic/factor.ts",
    from: "WITNESS_COUNT = 7",
    to: "WITNESS_COUNT = 3",
    ...WORD,
  },
  {
    rule: "too large a word is taken for prime after trial division",
    file: "wasm/assembly/arithmetic/factor.ts",
    from: "isBelow(n, TRIAL_BOUND *",
    to: "isBelow(n, 2 * TRIAL_BOUND *",
    ...WORD,
  },
  {
    rule: "a probable prime is taken for proven",
    file: "wasm/lib/encodings/factoring/factorizer.ts",
    from: "open.length > 0; base++",
    to: "base < 12n; base++",
    ...LARGE,
  },
  {
    rule: "Lucas's test leaves out the largest primes of n − 1",
    file: "wasm/lib/encodings/factoring/factorizer.ts",
    from: "let open = this.factor(order);",
    to: "let open = this.factor(order).slice(0, 1);",
    ...LARGE,
  },
  {
    rule: "a sum of packed exponents may outgrow its word",
    file: "wasm/lib/encodings/hereditary.ts",
    from: "a + b < SMALL)",
    to: "a + b <= SMALL)",
    ...NORMALIZE,
  },
  {
    rule: "a carry may outgrow its word",
    file: "wasm/lib/encodings/hereditary.ts",
    from: "exponent + 1 < SMALL",
    to: "exponent + 1 <= SMALL",
    ...NORMALIZE,
  },
  {
    rule: "a product of packed exponents may outgrow its word",
    file: "wasm/lib/encodings/hereditary.ts",
    from: "a[0] + b[0] < SMALL / 2",
    to: "a[0] + b[0] < SMALL",
    ...NORMALIZE,
  },
  {
    rule: "Newton's method for a root may start below it",
    file: "wasm/lib/base/integers.ts",
    from: " * (1 + 2 ** -30)",
    to: "",
    ...ROOT,
  },
];
