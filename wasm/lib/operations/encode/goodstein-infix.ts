// The Goodstein form of a long number in infix, two ready strings for each term instead of a pass over
// every node. Neighbouring exponents share their high bits, and their low bits take only a few values,
// so both halves are written once, from pieces that the ordinary printer gives.

import { joinLines } from "../../base/lazy.ts";
import { binaryForm, goodstein } from "../../encodings/binary.ts";
import { termsOf } from "../../encodings/terms.ts";
import type { Measured } from "../../syntax/write/output.ts";
import { Output } from "../../syntax/write/output.ts";
import { longestText, type Spelling } from "../../syntax/write/write.ts";
import type { Context } from "../declaration/operation.ts";

const LOW_BITS = 6;
/** The least exponent that has high bits. */
export const LONG_EXPONENT = 1 << LOW_BITS;

/** Part of a sum. `depth` is from its last gate. */
interface Run {
  text: string;
  ones: number;
  terms: number;
  depth: number;
}

/** The terms after an `opening`. Only a sum's very first term has no "+" before it and no gate of its own. */
function runOf(opening: string, terms: Run[], closing: string): Run {
  const isStart = opening !== "";
  return {
    text: [opening, ...terms.map(({ text }, at) => (isStart && at === 0 ? text : `+${text}`)), closing].join(""),
    ones: terms.reduce((sum, { ones }) => sum + ones, 0),
    terms: terms.length,
    depth: terms.reduce((sum, { depth }, at) => (isStart && at === 0 ? depth : Math.max(sum, depth) + 1), 0),
  };
}

/** Needs falling exponents, the first at least `LONG_EXPONENT`. */
export function goodsteinInfix(exponents: number[], spelling: Spelling, context: Context, output: Output): Measured {
  const x = spelling.two === "1+1" ? "(1+1)" : spelling.two;
  const pieces = new Output(spelling, context);
  const [shorts, lows, highs]: Run[][] = [[], [], []];

  function short(exponent: number): Run {
    if (!shorts[exponent]) {
      const { formula, ones, depth } = pieces.measure(binaryForm([exponent], goodstein, pieces));
      shorts[exponent] = { text: exponent === 1 ? x : String(formula), ones, terms: 1, depth };
    }
    return shorts[exponent];
  }

  const shortsOf = (bits: number): Run[] => (termsOf(bits) as number[]).map(short);
  const texts: string[] = [];
  let [ones, depth] = [0, 0];
  for (const exponent of exponents) {
    if (exponent < LONG_EXPONENT) {
      const term = short(exponent);
      texts.push("+", term.text);
      ones += term.ones;
      depth = Math.max(depth, term.depth) + 1;
      continue;
    }
    const [highBits, lowBits] = [exponent >> LOW_BITS, exponent % LONG_EXPONENT];
    highs[highBits] ??= runOf(`+${x}^(`, shortsOf(exponent - lowBits), "");
    lows[lowBits] ??= runOf("", shortsOf(lowBits), ")");
    const [high, low] = [highs[highBits], lows[lowBits]];
    const termDepth = Math.max(high.depth + low.terms, low.depth) + 1;
    texts.push(ones === 0 ? high.text.slice(1) : high.text, low.text);
    depth = ones === 0 ? termDepth : Math.max(depth, termDepth) + 1;
    ones += 2 + high.ones + low.ones;
  }
  output.reserve(ones);
  const size = { characters: longestText(ones, "infix"), heldBytes: 8 * texts.length };
  const formula = joinLines(size, { count: texts.length, lineOf: (index) => texts[index] });
  return { formula, ones, size: 2 * ones - 1, depth };
}
