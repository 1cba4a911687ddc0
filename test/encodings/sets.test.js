import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { range } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { chain, goodstein, horner, tower, X } from "./definitions.js";

const engine = await createEngine();
const all = (name, iterations, options) => engine.sets(name, { iterations, limit: 1000, notation: "tree", ...options });
const formulasOf = (page) => page.items.map(({ formula }) => formula);
const worth = (tree) => engine.evaluate(tree, { gates: "+" }).value;
const byValue = (trees) =>
  trees.map((formula) => ({ value: worth(formula), formula })).sort((a, b) => Number(a.value - b.value));
const raised = (base, exponent) => (exponent === 1 ? base : ["^", base, exponent]);
const times = (left, right) => (left === 1 ? right : ["*", left, right]);

test("goodstein: every sum of distinct powers of x over the last set", () => {
  let set = byValue([1, X]);
  for (const iterations of range(0, 2)) {
    expect(all("goodstein", iterations)).toMatchObject({ count: BigInt(set.length), items: set, next: null });
    if (iterations === 2) break;
    const terms = [1, ...set.map(({ formula }) => raised(X, formula))].reverse();
    const subsets = terms.reduce((lists, term) => lists.flatMap((list) => [list, [...list, term]]), [[]]);
    set = byValue(subsets.slice(1).map((subset) => chain("+", subset)));
  }
});

/** The zeta recursion: octave by octave, all products of known prime powers, and then the gaps. */
function zeta(iterations) {
  const [primes, numbers] = [[X], [1, X]];
  for (let done = 0; done < iterations; done++) {
    const exponents = [...numbers];
    while (numbers.length < 2 ** exponents.length) {
      const top = 2 * numbers.length;
      let products = [1];
      for (const prime of primes) {
        const longer = products.flatMap((start) => exponents.map((exponent) => times(start, raised(prime, exponent))));
        products = [...products, ...longer.filter((product) => worth(product) <= top)];
      }
      while (numbers.length < top) {
        const built = products.find((product) => worth(product) === BigInt(numbers.length + 1));
        numbers.push(built ?? ["+", numbers.at(-1), 1]);
        if (!built) primes.push(numbers.at(-1));
      }
    }
  }
  return { primes, numbers };
}

test.each([0, 1, 2])("zeta after %i iterations", (iterations) => {
  expect(all("zeta", iterations).items).toEqual(byValue(zeta(iterations).numbers));
});

test.each([0, 1, 2])("rationals after %i iterations", (iterations) => {
  const { primes, numbers } = zeta(iterations);
  const exponents = [...numbers, ...numbers.map((number) => (number === 1 ? -1 : ["*", -1, number]))];
  let set = [1];
  for (const prime of primes.slice(0, 3)) {
    set = [...set, ...set.flatMap((start) => exponents.map((exponent) => times(start, raised(prime, exponent))))];
  }
  for (const offset of [0, Math.max(0, set.length - 200)]) {
    const expected = set.slice(offset, offset + 200).map((formula) => ({ formula, value: worth(formula) }));
    expect(all("rationals", iterations, { offset, limit: 200 }).items).toEqual(expected);
  }
});

test("horner: the paper's three lists", () => {
  const [three, four] = [["+", X, 1], raised(X, X)];
  let [set, evens, odds, powers] = [[1, X, three, four], [four], [three], [X, four]];
  for (const iterations of range(0, 4)) {
    expect(formulasOf(all("horner", iterations))).toEqual(set);
    const newPowers = [...evens, ...odds].map((exponent) => raised(X, exponent));
    const products = powers.flatMap((power) => odds.map((odd) => ["*", power, odd]));
    [evens, odds, powers] = [
      [...products, ...newPowers],
      evens.map((even) => ["+", even, 1]),
      [...powers, ...newPowers],
    ];
    set = [...set, ...evens, ...odds];
  }
  for (const { value, formula } of all("horner", 3).items) expect(formula).toEqual(horner(value));
  const unwritten = all("horner", 4).items.find(({ value }) => value === null).formula;
  expect(engine.normalize(unwritten, { form: "horner", notation: "tree" }).formula).toEqual(unwritten);
});

test("the far ends of the large sets", () => {
  const top = 2n ** 256n - 1n;
  const last = (name, iterations, count) => all(name, iterations, { offset: count - 1n });
  expect(last("goodstein", 3, top)).toMatchObject({ count: top, items: [{ value: top, formula: goodstein(top) }] });
  expect(last("zeta", 3, 65536n).items).toEqual([{ value: 65536n, formula: tower(65536n) }]);
  expect(last("rationals", 2, 33n ** 6n).items).toEqual([
    { value: `1/${30030n ** 16n}`, formula: tower(1n, 30030n ** 16n) },
  ]);
  expect(engine.sets("zeta", { iterations: 2, offset: 3, limit: 2 }).next).toBe(5n);
  expect(engine.sets("zeta", { offset: "1e30" })).toMatchObject({ items: [], next: null });
});

test.each([
  ["goodstein", 4],
  ["zeta", 4],
  ["rationals", 3],
  ["horner", "1e100"],
])("%s after %s is too large", (name, iterations) => {
  expect(refusal(() => engine.sets(name, { iterations })).limitName).toBe("setDigits");
});
