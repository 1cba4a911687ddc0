// The rationals of the signed counts use floats for keys, roots and logarithms, which the small counts do not strain.

import fc from "fast-check";
import { expect, test } from "vitest";
import { basesOf, exponentOf, keyOf, whole } from "../../dist/lib/counting/signed/ratio.js";
import { range } from "../support/naive.js";

const besidePowersOfTwo = range(2, 64).flatMap((bits) => [-1n, 0n, 1n].map((gap) => (1n << BigInt(bits)) + gap));

test("different ratios have different keys", () => {
  const numerators = [0n, 1n, 2n, ...besidePowersOfTwo];
  const ratios = numerators.flatMap((p) => [1n, 2n, 4095n, 4096n, 4097n, 4098n].map((q) => ({ p, q })));
  expect(new Set(ratios.map(keyOf)).size).toBe(ratios.length);
});

test("a power gives back its base and its exponent, and its neighbour neither", () => {
  fc.assert(
    fc.property(fc.constantFrom(...besidePowersOfTwo), fc.bigInt(1n, 10n), (base, half) => {
      const exponent = 2n * half + 1n;
      const [power, neighbour] = [0n, 1n].map((gap) => whole(base ** exponent + gap));
      expect([basesOf(power, exponent), exponentOf(power, whole(base))]).toEqual([[whole(base)], exponent]);
      expect([basesOf(neighbour, exponent), exponentOf(neighbour, whole(base))]).toEqual([[], undefined]);
    }),
    { numRuns: 1000 },
  );
});
