// Near-valid and arbitrary text for each parser. It must be refused with one of our errors, or get the right value.

import fc from "fast-check";
import { createEngine, FormulaError } from "integer-formulas";
import { expect, test } from "vitest";
import { limitsOf } from "../../worker/limits.ts";
import { postfix } from "../support/naive.js";
import { anyTree } from "../support/trees.js";
import { fuzzing, timeout } from "./runs.js";

const { bodySize: _, ...limits } = limitsOf("free");
const engine = await createEngine({ limits: { ...limits, count: 30 } });

const from = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });

/** The text with up to two characters cut, doubled or replaced. */
function damaged(texts, characters) {
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...characters));
  return fc
    .tuple(texts, fc.array(edit, { maxLength: 2 }))
    .map(([text, edits]) =>
      edits.reduce(
        (now, [at, cut, added]) =>
          now.slice(0, at % (now.length + 1)) + added + now.slice((at % (now.length + 1)) + cut),
        text,
      ),
    );
}

/** Checks every answer, and that enough inputs got one for that to mean something. */
function fuzz(inputs, ask, check) {
  let answered = 0;
  const property = fc.property(inputs, (input) => {
    let answer;
    try {
      answer = ask(input);
    } catch (error) {
      if (error instanceof FormulaError) return;
      throw error;
    }
    answered++;
    check(input, answer);
  });
  fc.assert(property, fuzzing());
  expect(answered).toBeGreaterThan(fuzzing(0.05).numRuns);
}

/** JavaScript's own reading of sums, products and powers of whole numbers, or undefined if it has none. */
function javascriptValue(text) {
  try {
    return new Function(`return ${text.replace(/\d+/g, (digits) => `${BigInt(digits)}n`).replaceAll("^", "**")}`)();
  } catch {
    return undefined;
  }
}

test("numbers", { timeout }, () => {
  const plain = from([..."0123456789", ..."2357", ..."+-*^()"], 10);
  const wild = from([..."0011259", ...",._ 'eEx×²⁰−+-*^()", "000", "**", "\u00a0", "\0", "٣"], 12);
  fuzz(
    fc.oneof(plain, wild, fc.string({ unit: "binary" })),
    (offset) => engine.formulas(1, { offset }).offset,
    (text, value) => {
      // JavaScript cannot read signs in a row, a sign before a power, or a negative exponent.
      if (/^[\d+\-*^()]+$/.test(text)) expect(javascriptValue(text) ?? value).toBe(value);
      if (/^[\d, _']+$/.test(text)) expect(value).toBe(BigInt(text.replace(/\D/g, "")));
      if (/^[\d.]+(e[+-]?\d+)?$/i.test(text)) expect(Number(value)).toBe(Number(text));
    },
  );
});

test("formulas", { timeout }, () => {
  const trees = anyTree([1, 1, 1, -1], ["+", "+", "*", "^"], 4);
  const infix = (tree) => (Array.isArray(tree) ? `(${infix(tree[1])}${tree[0]}${infix(tree[2])})` : `(${tree})`);
  const texts = fc.tuple(trees, fc.constantFrom(infix, postfix, JSON.stringify)).map(([tree, write]) => write(tree));
  const characters = [..."1x+*^()[],'\"- 2×\n"];
  fuzz(
    fc.oneof(damaged(texts, characters), from(characters, 12)),
    (text) => engine.evaluate(text),
    (text, answer) => {
      expect(engine.evaluate(answer.formula)).toEqual(answer);
      expect(answer.ones).toBe(text.replaceAll("x", "11").replace(/[^1]/g, "").length);
      if (/^[1(][1+*^()]*$/.test(text) && !text.includes("11"))
        expect(javascriptValue(text) ?? answer.value).toBe(answer.value);
    },
  );
});

test("circuits", { timeout }, () => {
  const gate = fc.tuple(fc.constantFrom("+", "+", "+", "*", "^"), fc.nat(), fc.nat());
  const circuits = fc
    .array(fc.oneof(gate, gate, gate, fc.constantFrom(1, -1)), { maxLength: 7 })
    .map((nodes) => [
      1,
      ...nodes.map((node, at) => (Array.isArray(node) ? [node[0], node[1] % (at + 1), node[2] % (at + 1)] : node)),
    ]);
  const inputs = fc.oneof(circuits, damaged(circuits.map(JSON.stringify), [...'019-.e[],"+*^ {']), fc.jsonValue());
  fuzz(
    inputs,
    (nodes) => engine.circuit({ nodes }),
    (given, { nodes, outputs }) => {
      expect(nodes).toEqual(typeof given === "string" ? JSON.parse(given) : given);
      const treeOf = (node) => (Array.isArray(node) ? [node[0], treeOf(nodes[node[1]]), treeOf(nodes[node[2]])] : node);
      const isOutput = (_, at) => !nodes.some((node) => Array.isArray(node) && node.slice(1).includes(at));
      expect(outputs).toEqual(nodes.filter(isOutput).map((node) => engine.evaluate(treeOf(node)).value));
    },
  );
});
