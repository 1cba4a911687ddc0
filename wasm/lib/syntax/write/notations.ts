import type { Family } from "../../base/family.ts";
import { RawJson } from "../../base/json.ts";
import type { Tree } from "../arrays.ts";
import type { Postfix } from "../tokens.ts";

export const NOTATIONS = ["infix", "prefix", "postfix", "tree", "latex", "dot"] as const;
export type Notation = (typeof NOTATIONS)[number];

export interface Spelling {
  notation: Notation;
  two: "1+1" | "x" | "2";
  numerals?: boolean;
  /** The gates with which the text will be read again; by default +, * and ^. */
  gates?: Family;
}

/** Text, except in the tree notation. */
export type WrittenFormula = string | Tree;
/** The library builds arrays. A host that only wants JSON passes something that keeps the text. */
export type TreeBuilder = (formula: Postfix, asJson: () => string) => unknown;

/** For hosts that only write JSON: a tree can be too deep for `JSON.stringify`, and too large as arrays. */
export const treeAsJson: TreeBuilder = (_, asJson) => new RawJson(asJson());

/** No notation takes more characters than this for each 1, counting one gate with each. */
export const WIDTHS: Readonly<Record<Notation, number>> = {
  infix: 4,
  prefix: 2,
  postfix: 2,
  tree: 8,
  latex: 7,
  dot: 100,
};
/** At worst the leaf −1 is bracketed, and brings the widest gate. */
export const WIDTH_OF_A_MINUS = 5;

export function isInfixLike(notation: Notation): notation is "infix" | "latex" {
  return notation === "infix" || notation === "latex";
}

export function isPolish(notation: Notation): notation is "prefix" | "postfix" {
  return notation === "prefix" || notation === "postfix";
}
