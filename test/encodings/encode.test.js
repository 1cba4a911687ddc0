import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { range, valueIn } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import * as definitions from "./definitions.js";

const engine = await createEngine();
const FORMS = ["goodstein", "tower", "horner"];
const valueBack = (n, form) => valueIn(engine.encode(n, { form, notation: "postfix" }).formula, { gates: "+*^" });

describe.each(FORMS)("the %s form", (form) => {
  test("is that of the definition", () => {
    const check = (n) => expect(engine.encode(n, { form, notation: "tree" }).formula).toEqual(definitions[form](n));
    for (const n of range(1, 300)) check(BigInt(n));
    fc.assert(fc.property(fc.bigInt(1n, form === "tower" ? 10n ** 8n : 2n ** 100n), (n) => void check(n)));
  });

  test("evaluates back to its input, with the measures that it claims", () => {
    fc.assert(
      fc.property(fc.bigInt(1n, form === "tower" ? 2n ** 64n : 2n ** 600n), (n) => {
        const { formula, value, ones, size, depth } = engine.encode(n, { form });
        expect(engine.evaluate(formula)).toMatchObject({ value: n, ones, size, depth });
        expect(value).toBe(n);
      }),
    );
  });
});

test("a long Goodstein form in infix is what the ordinary printer gives", () => {
  const exponents = fc.uniqueArray(fc.oneof(fc.nat(70), fc.nat(40_000)), { minLength: 1 });
  fc.assert(
    fc.property(exponents, fc.constantFrom("x", "1+1"), (bits, two) => {
      const n = bits.reduce((sum, bit) => sum + (1n << BigInt(bit)), 0n);
      const { formula, ones, size, depth } = engine.evaluate(definitions.goodstein(n), { two, gates: "+" });
      expect(engine.encode(n, { form: "goodstein", two })).toMatchObject({ formula, ones, size, depth });
    }),
  );
});

test("numbers of 10,000 digits evaluate back", () => {
  for (const form of ["goodstein", "horner"]) expect(valueBack(10n ** 10000n - 1n, form)).toBe(10n ** 10000n - 1n);
});

test("without a form all three are given", () => {
  expect(engine.encode(125, { two: "x" })).toMatchObject({
    value: 125n,
    goodstein: { formula: "x^(x^x+x)+x^(x^x+1)+x^(x^x)+x^(x+1)+x^x+1", ones: 31 },
    tower: { formula: "(x^x+1)^(x+1)", ones: 8 },
    horner: { formula: "x^x*(x*(x*(x*(x+1)+1)+1)+1)+1", ones: 17 },
  });
});

describe("fractions", () => {
  test("have the tower form of the definition, in lowest terms", () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 5000n), fc.bigInt(1n, 5000n), (p, q) => {
        const { formula, value } = engine.encode(`${p}/${q}`, { form: "tower", notation: "tree" });
        expect(formula).toEqual(definitions.tower(p, q));
        expect(engine.evaluate(formula).value).toBe(value);
      }),
    );
  });

  test("have no other form, unless they are whole", () => {
    expect(engine.encode(3, { q: 4 })).toMatchObject({
      value: "3/4",
      goodstein: null,
      omitted: { horner: expect.stringMatching(/tower/) },
    });
    expect(refusal(() => engine.encode("3/4", { form: "horner" })).message).toMatch(/form=tower/);
    expect(engine.encode("6/3", { form: "horner" }).formula).toBe("1+1");
    expect(engine.encode("(2^2-1)/2**3").value).toBe("3/8");
  });

  test.each([
    ["1/2/3", "1/6"],
    ["1+1/2", "3/2"],
    ["1/2*3", "3/2"],
    ["0.75", "3/4"],
    ["\\frac{3}{2^2}", "3/4"],
  ])("%s is %s", (text, value) => {
    expect(engine.encode(text).value).toBe(value);
  });

  test.each(["0", "-1/2", "1/0", "/2", "1/2(3)"])("%s is refused", (text) => {
    expect(refusal(() => engine.encode(text)).code).toBe("invalid_input");
  });
});

describe("past 2^64", () => {
  const [M61, M89, M127] = [61n, 89n, 127n].map((exponent) => 2n ** exponent - 1n);
  const postfixOf = (n) => engine.encode(n, { form: "tower", notation: "postfix" }).formula;

  test.each([
    ["2^64 + 1", [274177n, 67280421310721n]],
    ["2^67 − 1", [193707721n, 761838257287n]],
    ["close small primes", [65537n, 65539n, 65543n, 65551n, 65557n]],
    ["two large primes", [1000000000039n, M89]],
    // Sorenson and Webster's strong pseudoprime to the first 13 prime bases.
    ["a strong pseudoprime", [1287836182261n, 2575672364521n]],
  ])("%s comes apart", (_, primes) => {
    const expected = primes.map((prime, at) => `${postfixOf(prime - 1n)}1+${at > 0 ? "*" : ""}`).join("");
    expect(postfixOf(primes.reduce((all, prime) => all * prime))).toBe(expected);
  });

  test("primes, powers and smooth numbers are written", () => {
    expect(postfixOf(M127)).toBe(`${postfixOf(M127 - 1n)}1+`);
    expect(postfixOf(M61 ** 35n)).toBe(`${postfixOf(M61)}${postfixOf(35n)}^`);
    const factorial = range(1, 1000).reduce((all, factor) => all * BigInt(factor), 1n);
    for (const n of [M127, factorial, 10n ** 9999n, 65537n ** 3n * M89 ** 2n]) expect(valueBack(n, "tower")).toBe(n);
  });

  test("a refusal names factoring, and the other forms are still given", async () => {
    const tight = await createEngine({ limits: { factoringWork: 10_000_000, encodeDigits: 80 } });
    const refused = refusal(() => tight.encode(M89 * M127, { form: "tower" }));
    expect(refused).toMatchObject({ limitName: "factoringWork", message: expect.stringMatching(/^Factoring is/) });
    const all = tight.encode(M89 * M127);
    expect(all).toMatchObject({ tower: null, omitted: { tower: refused.message } });
    expect(engine.evaluate(all.horner.formula).value).toBe(M89 * M127);
    expect(tight.encode(10n ** 80n - 1n, { form: "horner" }).value).toBe(10n ** 80n - 1n);
    expect(refusal(() => tight.encode(10n ** 80n)).limitName).toBe("encodeDigits");
  });
});
