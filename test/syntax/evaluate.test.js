import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { leaves } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { anyTree } from "../support/trees.js";

const engine = await createEngine({ limits: { count: 500, valueDigits: 1e6, evaluationWork: 2e9 } });
const depth = (tree) => (Array.isArray(tree) ? 1 + Math.max(depth(tree[1]), depth(tree[2])) : 0);
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));

/** [numerator, denominator]; throws "invalid", or "large" for what this test does not try. */
function naiveValue(tree) {
  if (!Array.isArray(tree)) return [BigInt(tree), 1n];
  const [[a, b], [c, d]] = [naiveValue(tree[1]), naiveValue(tree[2])];
  if (tree[0] === "^" && (d !== 1n || (a === 0n && c < 0n))) throw "invalid";
  if (tree[0] === "^" && c * c * BigInt(String(a * b).length) ** 2n > 10n ** 5n) throw "large";
  const power = () => (c < 0n ? [b ** -c, a ** -c] : [a ** c, b ** c]);
  const [top, bottom] = tree[0] === "+" ? [a * d + c * b, b * d] : tree[0] === "*" ? [a * c, b * d] : power();
  const divisor = gcd(top, bottom);
  return bottom / divisor < 0n ? [-top / divisor, -bottom / divisor] : [top / divisor, bottom / divisor];
}

test.each([[[1]], [[1, -1]]])("values and measures with leaves %j are the definition's", (leafValues) => {
  fc.assert(
    fc.property(anyTree(leafValues, ["+", "+", "*", "*", "^"], 7), (tree) => {
      let expected;
      try {
        expected = naiveValue(tree);
      } catch (reason) {
        fc.pre(reason === "invalid");
        expect(refusal(() => engine.evaluate(tree)).code).toBe("invalid_input");
        return;
      }
      expect(engine.evaluate(tree)).toMatchObject({
        value: expected[1] === 1n ? expected[0] : expected.join("/"),
        ones: leaves(tree),
        size: 2 * leaves(tree) - 1,
        depth: depth(tree),
      });
    }),
    { numRuns: 2000 },
  );
});

test("a tall tower has its value, and a taller one is refused", () => {
  expect(engine.evaluate("x^x^x^x^x").value === 2n ** 65536n).toBe(true);
  for (const tower of ["x^x^x^x^x^x", `x${"^x".repeat(1e5)}`, "(x+(-1)+1)^x^x^x^x^x", "x^((-1)*x^x^x^x^x)"]) {
    expect(refusal(() => engine.evaluate(tower))).toMatchObject({ code: "limit_exceeded", limitName: "valueDigits" });
  }
  expect(engine.evaluate("(-1)^(x^x^x^x^x+1)").value).toBe(-1n);
});
