import { ENCODINGS_LIMITS } from "./encodings/limits.ts";
import { InvalidInputError, LimitExceededError, quote, withCommas } from "./errors.ts";
import { SHORTEST_LIMITS } from "./shortest/limits.ts";
import { STRUCTURE_LIMITS } from "./structure/limits.ts";

const MIB = 2 ** 20;

/** What each limit bounds, and its value in the library. That is also the most that a host may choose. */
export const LIMIT_TABLE = {
  count: { bounds: "n for one count or rank", widest: 200_000 },
  countTable: { bounds: "n for a table of counts", widest: 50_000 },
  formulas: { bounds: "n for listing formulas", widest: 50_000 },
  sample: { bounds: "n for a sample", widest: 10_000_000 },
  items: { bounds: "the formulas in one answer", widest: 10_000_000 },
  terms: { bounds: "the terms in one answer", widest: 10_000_000 },
  outputSize: { bounds: "the characters that an answer's formulas may take", widest: 500_000_000 },
  formulaSize: { bounds: "the nodes of a given formula", widest: 100_000_000 },
  inputDigits: { bounds: "the digits of a given number", widest: 1_000_000 },
  valueDigits: { bounds: "the digits of a formula's value, or of any part's", widest: 100_000_000 },
  evaluationWork: { bounds: "the word operations to evaluate a formula", widest: 1_000_000_000_000 },
  memory: { bounds: "the bytes of the module's memory", widest: 2047 * MIB },
  ...ENCODINGS_LIMITS,
  ...SHORTEST_LIMITS,
  ...STRUCTURE_LIMITS,
} as const;

export type LimitName = keyof typeof LIMIT_TABLE;
export type Limits = Readonly<Record<LimitName, number>>;

function isLimitName(name: string): name is LimitName {
  return Object.hasOwn(LIMIT_TABLE, name);
}

export function chooseLimits(chosen: Partial<Limits> = {}): Limits {
  const limits: Record<string, number> = {};
  for (const [name, { widest }] of Object.entries(LIMIT_TABLE)) limits[name] = widest;
  for (const [name, value] of Object.entries(chosen)) {
    if (!isLimitName(name)) {
      throw new InvalidInputError(
        `There is no limit ${quote(name)}. The limits are ${Object.keys(limits).join(", ")}.`,
      );
    }
    const { widest } = LIMIT_TABLE[name];
    if (!Number.isInteger(value) || value < 1 || value > widest) {
      throw new InvalidInputError(`The limit ${name} must be a whole number from 1 to ${withCommas(widest)}.`);
    }
    limits[name] = value;
  }
  return Object.freeze(limits) as Limits;
}

/** `cause` is the first clause of the message: what was too large. */
export function limitError(limits: Limits, name: LimitName, cause: string): LimitExceededError {
  const { bounds, widest } = LIMIT_TABLE[name];
  const limit = limits[name];
  const wider = limit < widest ? `, or use the integer-formulas library, which allows ${withCommas(widest)}` : "";
  const message = `${cause}: the limit on ${bounds} is ${withCommas(limit)}. Ask for less${wider}.`;
  return new LimitExceededError(message, name, limit);
}

/** The amount as a number, if the limit allows it. */
export function within(limits: Limits, name: LimitName, amount: number | bigint, subject: string): number {
  if (amount <= limits[name]) return Number(amount);
  throw limitError(limits, name, `${subject} is ${amount < 1e30 ? withCommas(BigInt(amount)) : "too large"}`);
}
