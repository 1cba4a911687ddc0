// Parameters that several operations share.

import { type Family, GATE_NAMES, type GateName, MUL, POW } from "../../base/family.ts";
import { NOTATIONS } from "../../syntax/write/notations.ts";
import { GATE_SETS, readGate, readGates, readGatesWithSub, SETS_WITH_SUB } from "./gates.ts";
import { choice, flag, optional, type Parameter, wholeNumber } from "./parameter.ts";

export const n = wholeNumber("The number to build, such as 40, 1e6 or 2^10-1.", 1n);

export const gates: Parameter<Family> = optional(
  {
    help: "The gate set: add; add,mul; add,pow; or add,mul,pow.",
    schema: { kind: "gates", words: GATE_SETS },
    read: readGates,
  },
  MUL | POW,
);

export const gatesWithSub: Parameter<Family> = {
  ...gates,
  help: "The gate set: add; add,mul; add,pow; add,mul,pow; or with subtraction, add,sub,mul or add,sub,mul,pow.",
  schema: { kind: "gates", words: [...GATE_SETS, ...SETS_WITH_SUB] },
  read: readGatesWithSub,
};

const root: Parameter<GateName | undefined> = optional(
  {
    help: "Only formulas whose top gate is this one: add, mul or pow.",
    schema: { kind: "choice", words: GATE_NAMES },
    read: readGate,
  },
  undefined,
);

export const family = {
  gates,
  lopsided: flag("Only formulas in which no + or * has a left operand smaller than its right one."),
  root,
};

export const spelling = {
  notation: optional(choice("How formulas are written.", NOTATIONS), "infix"),
  two: optional(choice("How each 1+1 is written: as 1+1, x or 2.", ["1+1", "x", "2"]), "1+1"),
  numerals: flag("In infix and LaTeX, writes 2 to 5 for sums of ones, and without pow, equal factors as a power."),
};
