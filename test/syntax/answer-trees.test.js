import fc from "fast-check";
import { expect, test } from "vitest";
import { chooseLimits } from "../../dist/lib/base/limits.js";
import { AnswerTrees } from "../../dist/lib/syntax/answer-trees.js";
import { toArrays } from "../../dist/lib/syntax/arrays.js";
import { fromText } from "../../dist/lib/syntax/text.js";
import { postfix } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { anyTree } from "../support/trees.js";

const comb = (gates) => fromText(`1${"1+".repeat(gates)}`);
/** Room for 500,000 arrays. */
const inSmallHeap = () => new AnswerTrees(chooseLimits(), () => 36e6);

test("a small answer shares nothing, and a large one its small subtrees, frozen", () => {
  const trees = inSmallHeap();
  const [first, second] = [trees.build(comb(3)), trees.build(comb(3))];
  expect([first === second, Object.isFrozen(first)]).toEqual([false, false]);
  trees.build(comb(200_000));
  const [third, fourth] = [trees.build(comb(3)), trees.build(comb(3))];
  expect([third === fourth, Object.isFrozen(third), Object.isFrozen(third[1])]).toEqual([true, true, true]);
});

test("shared trees are the same trees, before and after the table of subtrees is full", () => {
  const trees = inSmallHeap();
  trees.build(comb(200_000));
  const leaves = [..."1x2~"];
  const joined = (lefts, rights) =>
    lefts.flatMap((a) => rights.flatMap((b) => [..."+-*^"].map((gate) => a + b + gate)));
  const pairs = joined(leaves, leaves);
  const large = fc.sample(anyTree([1, "x"], undefined, 7), 200).map(postfix);
  const formulas = [...large, ...joined(pairs, pairs), ...large, ...pairs].map(fromText);
  expect(JSON.stringify(formulas.map((formula) => trees.build(formula)))).toBe(JSON.stringify(formulas.map(toArrays)));
  const late = () => trees.build(fromText("2x^~^x^2^~^2^x^"));
  expect(late()).not.toBe(late());
});

test("trees that the heap cannot hold are refused, as one or as many", () => {
  expect(refusal(() => inSmallHeap().build(comb(500_001))).limitName).toBe("outputSize");
  const trees = inSmallHeap();
  for (const gates of [200_000, 200_000]) trees.build(comb(gates));
  expect(refusal(() => trees.build(comb(200_000))).message).toContain("500,000 arrays");
});
