import { expect, test } from "vitest";
import { familyBits, newInstance } from "../support/module.js";
import { atomSplits, counts, FAMILIES, range } from "../support/naive.js";

const KNOWN = 128;
const sum = (values) => values.reduce((total, value) => total + value, 0);

// The finite check behind count(n) ≤ 2^(bits·n), which fixes how many primes a count takes: see docs/COUNTING.md.
test.each(FAMILIES)("the series of %o stays bounded at the point that sizes its counts", (family) => {
  const x = 2 ** -newInstance().bitsPerUnit(familyBits(family));
  const table = counts(KNOWN, family).map(Number);
  const weights = table.map((count, value) => count * x ** value);
  const knownAtoms = sum(
    range(2, KNOWN).flatMap((n) => atomSplits(n, family).map(([, a, b]) => table[a] * table[b] * x ** n)),
  );
  const laterAtoms = sum(range(KNOWN + 1, 2000).map((n) => n * x ** (n / 2 - 2)));
  const atoms = x + knownAtoms + laterAtoms;
  if (!family.lopsided) {
    expect(atoms + 0.5 ** 2).toBeLessThan(0.5 - 1e-9);
    return;
  }
  const ceiling = 0.9;
  const equalOperands = sum(weights.map((weight) => weight ** 2)) + (ceiling - sum(weights)) ** 2;
  expect(sum(weights)).toBeLessThan(ceiling);
  expect(atoms + (equalOperands + ceiling ** 2) / 2).toBeLessThan(ceiling - 1e-9);
});
