import { InvalidInputError, quote } from "../../base/errors.ts";
import { type Family, GATE_NAMES, type GateName, MUL, POW } from "../../base/family.ts";

const SYMBOLS: Readonly<Record<string, GateName>> = { "+": "add", "*": "mul", "×": "mul", "·": "mul", "^": "pow" };
const LETTERS: Readonly<Record<string, GateName>> = { a: "add", m: "mul", e: "pow" };

/** The gates in a word, a run of symbols, or a run of the paper's letters. */
function gatesIn(word: string): (GateName | undefined)[] {
  const name = GATE_NAMES.find((gate) => gate === word);
  if (name) return [name];
  if (/^[ame]{1,3}$/.test(word)) return [...word].map((letter) => LETTERS[letter]);
  return [...word.replace("**", "^")].map((symbol) => SYMBOLS[symbol]);
}

function listGates(raw: unknown): (GateName | undefined)[] {
  const text = Array.isArray(raw) && raw.every((gate) => typeof gate === "string") ? raw.join() : raw;
  if (typeof text !== "string" || text.length > 100) return [undefined];
  return text
    .toLowerCase()
    .split(/[\s,]+/)
    .flatMap(gatesIn);
}

export function readGates(raw: unknown): Family {
  const gates = listGates(raw);
  if (gates.includes(undefined) || !gates.includes("add")) {
    const fault = gates.includes(undefined) ? "is not a gate set" : "lacks add, without which only 1 can be built";
    throw new InvalidInputError(`${quote(raw)} ${fault}. Use "add", "add,mul", "add,pow" or "add,mul,pow".`);
  }
  return (gates.includes("mul") ? MUL : 0) | (gates.includes("pow") ? POW : 0);
}

export function readGate(raw: unknown): GateName {
  const [gate, ...others] = listGates(raw);
  if (gate === undefined || others.length > 0) {
    throw new InvalidInputError(`${quote(raw)} is not one gate. Use add, mul or pow.`);
  }
  return gate;
}
