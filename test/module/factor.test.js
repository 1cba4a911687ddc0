import fc from "fast-check";
import { expect, test } from "vitest";
import { chooseLimits } from "../../dist/lib/base/limits.js";
import { Core } from "../../dist/lib/module/core.js";
import { primeFactors } from "../../dist/lib/module/factoring.js";
import { coreModule } from "../support/module.js";

const core = new Core(coreModule, chooseLimits());
const product = (factors) => factors.reduce((all, factor) => all * factor, 1n);

function isPrime(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

test("a product of primes comes apart into them", () => {
  const prime = fc.noBias(fc.tuple(fc.integer({ min: 2, max: 32 }), fc.nat())).map(([bits, random]) => {
    let candidate = 2 ** bits - (random % 2 ** (bits - 1));
    while (!isPrime(candidate)) candidate--;
    return BigInt(candidate);
  });
  fc.assert(
    fc.property(fc.array(prime, { maxLength: 5 }), (primes) => {
      fc.pre(product(primes) < 2n ** 64n);
      expect(primeFactors(core, product(primes))).toEqual(primes.toSorted((a, b) => Number(a - b)));
    }),
    { numRuns: 2000 },
  );
});

test.each([
  [[2n ** 64n - 59n]],
  [[2n ** 61n - 1n]],
  [[4294967291n, 4294967291n]],
  [[1031n, 1031n, 1031n, 1031n, 1031n, 1031n]],
  // A strong pseudoprime to every prime base up to 23.
  [[149491n, 747451n, 34233211n]],
  [[3n, 5n, 17n, 257n, 641n, 65537n, 6700417n]],
])("the hard case %s", (primes) => {
  expect(primeFactors(core, product(primes))).toEqual(primes);
});
