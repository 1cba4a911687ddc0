// What the three operations on the arithmeticahedron share: its rules, and what may be a vertex.

import { InvalidInputError, quote } from "../../base/errors.ts";
import { type Family, MUL, POW } from "../../base/family.ts";
import type { RuleName, Rules } from "../../structure/graph/rules.ts";
import { RULE_NAMES } from "../../structure/graph/rules.ts";
import { hasUnitOperand, MINUS_ONE, MULTIPLY, POWER, type Postfix, SUBTRACT } from "../../syntax/tokens.ts";
import { optional, type Parameter } from "./parameter.ts";

/** No list of rules takes more characters than this in an answer, with the punctuation of its item. */
export const RULES_WIDTH = 56;

function readRules(raw: unknown): Rules {
  const text = Array.isArray(raw) && raw.every((rule) => typeof rule === "string") ? raw.join() : raw;
  const words = typeof text === "string" && text.length <= 100 ? text.toLowerCase().match(/[^\s,]+/g) : null;
  const bits = words?.map((word) => RULE_NAMES.indexOf(word as RuleName));
  if (bits && !bits.includes(-1)) return bits.reduce((rules, bit) => rules | (1 << bit), 0);
  throw new InvalidInputError(`${quote(text)} is not a set of rules. Use one or more of ${RULE_NAMES.join(", ")}.`);
}

export const rules: Parameter<Rules> = optional(
  {
    help: "The rules that make edges: any of commute, associate and distribute. By default all.",
    schema: { kind: "subset", words: RULE_NAMES },
    read: readRules,
  },
  2 ** RULE_NAMES.length - 1,
);

export function checkVertex(name: string, formula: Postfix, gates: Family): void {
  if (formula.includes(MINUS_ONE)) {
    throw new InvalidInputError(
      `${name}: the arithmeticahedron has no leaf -1. Give a formula whose leaves are all 1.`,
    );
  }
  if (formula.includes(SUBTRACT)) throw new InvalidInputError(`${name}: the arithmeticahedron has no subtraction.`);
  if (hasUnitOperand(formula)) {
    throw new InvalidInputError(`${name}: the leaf 1 is an operand of * or ^, as in no vertex. Leave that step out.`);
  }
  const lacksMul = !(gates & MUL) && formula.includes(MULTIPLY);
  if (lacksMul || (!(gates & POW) && formula.includes(POWER))) {
    throw new InvalidInputError(`${name}: it uses ${lacksMul ? "mul" : "pow"}, which is not in "gates". Add it there.`);
  }
}
