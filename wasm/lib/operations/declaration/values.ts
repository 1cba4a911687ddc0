// The values that many requests and answers share.

import { ref, type Schema, TYPE, text } from "./schema.ts";

function gateOn(operand: Schema): Schema {
  return { type: "array", prefixItems: [{ enum: ["+", "-", "*", "^"] }, operand, operand], minItems: 3, maxItems: 3 };
}

export const sharedValues = (): Record<string, Schema> => ({
  Digits: {
    [TYPE]: "bigint",
    ...text("A whole number as a string of digits, since it can pass 2^53."),
    pattern: "^[0-9]+$",
  },
  Rational: {
    [TYPE]: "bigint | string",
    ...text("An exact value: an integer, or p/q in lowest terms."),
    pattern: "^-?[0-9]+(/[0-9]+)?$",
  },
  Decimal: {
    [TYPE]: "string",
    ...text("A real number as decimal text."),
    pattern: "^-?[0-9]+(\\.[0-9]+)?(e[+-][0-9]+)?$",
  },
  Formula: { description: "A formula: text, or a tree in the tree notation.", anyOf: [text(), ref("Tree")] },
  Tree: {
    description: "A leaf, or [gate, left, right]. The leaves x and 2 are 1+1.",
    anyOf: [{ enum: [1, -1, "x", 2] }, gateOn(ref("Tree"))],
  },
  CircuitNode: {
    description: "A leaf, or [gate, i, j], where i and j index earlier nodes.",
    anyOf: [{ enum: [1, -1] }, gateOn({ type: "integer", minimum: 0 })],
  },
});

export const digits = (description?: string): Schema => ref("Digits", description);
