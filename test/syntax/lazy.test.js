// An answer whose parts are made only as they are written out is the same answer.

import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonPieces, roughSize, toJson } from "../../dist/lib/base/json.js";
import { isPutOff, LazyText, lazily } from "../../dist/lib/base/lazy.js";
import { NOTATIONS, treeAsJson } from "../../dist/lib/syntax/write/notations.js";
import { writeFormula } from "../../dist/lib/syntax/write/write.js";

/** Postfix with at least so many ones. `lean` is the chance of a leaf where a gate could come. */
function grow(ones, lean, gates, leaves, random) {
  const pick = (tokens) => tokens[Math.floor(random() * tokens.length)];
  let text = "";
  for (let height = 0, left = ones; left > 0 || height > 1; ) {
    const isLeaf = left > 0 && (height < 2 || random() < lean);
    text += pick(isLeaf ? leaves : gates);
    height += isLeaf ? 1 : -1;
    if (isLeaf) left--;
  }
  return new TextEncoder().encode(text);
}

const formulas = fc
  .tuple(
    fc.constantFrom(70, 10_000, 10_001, 23_456),
    fc.constantFrom(0, 0.5, 0.9, 1),
    fc.constantFrom("+", "+*^", "+-*^"),
    fc.constantFrom("1", "111~"),
    fc.integer({ min: 1, max: 2 ** 30 }),
  )
  .map(([ones, lean, gates, leaves, seed]) =>
    grow(ones, lean, gates, leaves, () => {
      seed = (seed * 48_271) % (2 ** 31 - 1);
      return seed / 2 ** 31;
    }),
  );
const spellings = fc.record({
  notation: fc.constantFrom(...NOTATIONS),
  two: fc.constantFrom("1+1", "x", "2"),
  gates: fc.constantFrom(1, 3, 9, 11),
  numerals: fc.constantFrom(false, false, false, true),
});

function outcome(write) {
  try {
    return write();
  } catch (error) {
    return error.message;
  }
}

test("a formula that is put off gives the same text or refusal, and holds little until then", () => {
  let putOff = 0;
  const property = fc.property(formulas, spellings, (formula, spelling) => {
    const now = outcome(() => writeFormula(formula, spelling, treeAsJson));
    const later = lazily(() => isPutOff(1e9) && outcome(() => writeFormula(formula, spelling, treeAsJson)));
    const { length } = formula;
    formula.fill(0);
    expect([...jsonPieces([later])].join("") === toJson([now])).toBe(true);
    if (!(later instanceof LazyText)) return;
    putOff++;
    expect(roughSize(later).heldBytes).toBeLessThan(200 + length);
  });
  fc.assert(property, { seed: 1, numRuns: 70 });
  expect(putOff).toBeGreaterThan(35);
});
