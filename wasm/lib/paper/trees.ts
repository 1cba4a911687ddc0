import { InvalidInputError, LimitExceededError } from "../base/errors.ts";
import { MUL, POW, SUB } from "../base/family.ts";
import { bitLength } from "../base/magnitude.ts";
import type { Whole } from "../operations/types.generated.ts";
import { type Tree, toArrays } from "../syntax/arrays.ts";
import { readFormula } from "../syntax/read/parse.ts";
import { fromText } from "../syntax/text.ts";
import type { Postfix } from "../syntax/tokens.ts";
import { SUBTRACT } from "../syntax/tokens.ts";
import { writeFraction } from "../syntax/value/arithmetic.ts";
import { evaluateFormula } from "../syntax/value/value.ts";
import { writeFormula } from "../syntax/write/write.ts";
import { engine, limits, whole } from "./engine.ts";

/** Any tree will do, as in the paper. A leaf such as 7 stands for its shortest formula. */
function formulaIn(expr: Tree | string): Postfix {
  const formulaOf = (n: bigint): Postfix => fromText(engine.shortest(n, { notation: "postfix" }).formula);
  return readFormula(expr, limits, { gates: MUL | POW, xIsTwo: false, formulaOf }).formula;
}

function rewrite(expr: Tree | [] | string, notation: "prefix" | "postfix"): string {
  if (Array.isArray(expr) && expr.length === 0) return "";
  const formula = formulaIn(expr);
  const gates = formula.includes(SUBTRACT) ? MUL | POW | SUB : MUL | POW;
  return writeFormula(formula, { notation, two: "1+1", gates }, toArrays) as string;
}

/** A tree in prefix notation. */
export const T2Pre = (expr: Tree | [] | string): string => rewrite(expr, "prefix");

/** A tree in postfix notation: left, right, gate. */
export const T2P = (expr: Tree | [] | string): string => rewrite(expr, "postfix");

/** The value of a tree or of an expression in x; the text `p/q` if it is not whole. */
export const Eval = (expr: Tree | string): bigint | string => writeFraction(evaluateFormula(formulaIn(expr), limits));

function uniformBelow(bound: bigint): bigint {
  const bits = bitLength(bound);
  const word = new BigUint64Array(1);
  for (;;) {
    let drawn = 0n;
    for (let filled = 0; filled < bits; filled += 64) drawn = (drawn << 64n) | crypto.getRandomValues(word)[0];
    drawn = BigInt.asUintN(bits, drawn);
    if (drawn < bound) return drawn;
  }
}

/** Rolls a loaded die: face i, from 1, with a chance exactly in proportion to `L[i - 1]`. */
export function RollLD(L: readonly Whole[]): number {
  const weights = Array.isArray(L) ? L.map(whole) : [];
  const total = weights.reduce((sum, weight) => sum + weight, 0n);
  if (total === 0n || weights.some((weight) => weight < 0n)) {
    throw new InvalidInputError("These are not the weights of a die. Give a list of whole numbers from 0, not all 0.");
  }
  let face = 0;
  for (let rest = uniformBelow(total); rest >= 0n; face++) rest -= weights[face];
  return face;
}

/** The least size of a formula of n with +, * and ^, and such a formula. */
export function ShortestTame(n: Whole): [size: number, tree: Tree] {
  const { size, formula, optimal } = engine.shortest(n, { notation: "tree" });
  if (!optimal) {
    const message =
      "No formula of this n could be proven shortest. engine.shortest gives the best found, with a bound.";
    throw new LimitExceededError(message, "effort", limits.effort);
  }
  // The engine puts the larger operand of + and * first, and the paper the smaller.
  const nodes = [formula];
  for (const node of nodes) {
    if (!Array.isArray(node)) continue;
    if (node[0] !== "^") [node[1], node[2]] = [node[2], node[1]];
    nodes.push(node[1], node[2]);
  }
  return [size, formula];
}
