import { MINUS_ONE, MULTIPLY, POWER, precedence } from "../tokens.ts";
import type { Place, Style } from "./print.ts";

type Parts = ReturnType<Style["gate"]>;

function symbol(token: number): string {
  return token === MINUS_ONE ? "-1" : String.fromCharCode(token);
}

/** Just the brackets that keep the tree, with +, − and * nesting left, and all of those under a power. */
export function needsBrackets(token: number, { parent, isRight }: Place): boolean {
  if (parent === undefined) return false;
  return (
    parent === POWER || precedence(token) < precedence(parent) || (isRight && precedence(token) === precedence(parent))
  );
}

function bracketed(needed: boolean, [before, between, after]: Parts): Parts {
  return needed ? [`(${before}`, between, `${after})`] : [before, between, after];
}

function isExponent({ parent, isRight }: Place): boolean {
  return parent === POWER && isRight;
}

const infix: Style = {
  gate: (token, place) => bracketed(needsBrackets(token, place), ["", symbol(token), ""]),
  leaf: (token, { parent }) => (token === MINUS_ONE && parent !== undefined ? "(-1)" : symbol(token)),
};

const latex: Style = {
  gate: (token, place) => {
    const parts: Parts = token === POWER ? ["", "^{", "}"] : ["", token === MULTIPLY ? "\\cdot " : symbol(token), ""];
    return bracketed(needsBrackets(token, place) && !isExponent(place), parts);
  },
  leaf: (token, place) => (isExponent(place) ? symbol(token) : infix.leaf(token, place)),
};

/** The leaf −1 stays a token, since how it is spelled depends on the gates. */
const prefix: Style = {
  gate: (token) => [symbol(token), "", ""],
  leaf: (token) => String.fromCharCode(token),
};

/** The tree as JSON text. */
const tree: Style = {
  gate: (token) => [`["${symbol(token)}",`, ",", "]"],
  leaf: (token) => symbol(token).replace("x", '"x"'),
};

export const STYLES = { infix, latex, prefix, tree };
