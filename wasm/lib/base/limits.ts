import { InvalidInputError, LimitExceededError, quote, withCommas } from "./errors.ts";
import { LIMIT_TABLE } from "./limit-table.ts";
import { log2 } from "./magnitude.ts";

export type LimitName = keyof typeof LIMIT_TABLE;
export type Limits = Readonly<Record<LimitName, number>>;

function isLimitName(name: string): name is LimitName {
  return Object.hasOwn(LIMIT_TABLE, name);
}

export function chooseLimits(chosen: Partial<Limits> = {}): Limits {
  if (typeof chosen !== "object" || chosen === null)
    throw new InvalidInputError(`limits: ${quote(chosen)} is not an object of limits, such as { count: 1000 }.`);
  const limits: Record<string, number> = {};
  for (const [name, { widest }] of Object.entries(LIMIT_TABLE)) limits[name] = widest;
  for (const [name, value] of Object.entries(chosen)) {
    if (!isLimitName(name)) {
      throw new InvalidInputError(
        `There is no limit ${quote(name)}. The limits are ${Object.keys(limits).join(", ")}.`,
      );
    }
    const { widest } = LIMIT_TABLE[name];
    if (!Number.isInteger(value) || value < 0 || value > widest) {
      throw new InvalidInputError(`The limit ${name} must be a whole number from 0 to ${withCommas(widest)}.`);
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

/** Hears each amount that is measured against a limit, before the work that it stands for. It may throw to stop that. */
export type Meter = (name: LimitName, amount: number) => void;

// Operations are synchronous, so one meter at a time is enough.
let meter: Meter | undefined;

export function metered<Result>(listener: Meter, work: () => Result): Result {
  meter = listener;
  try {
    return work();
  } finally {
    meter = undefined;
  }
}

/** Whether the limit allows the amount. If so, the work is taken to follow. */
export function allows(limits: Limits, name: LimitName, amount: number | bigint): boolean {
  if (!(amount <= limits[name])) return false;
  meter?.(name, Number(amount));
  return true;
}

/** The amount as a number, if the limit allows it. */
export function within(limits: Limits, name: LimitName, amount: number | bigint, subject: string): number {
  if (allows(limits, name, amount)) return Number(amount);
  throw limitError(limits, name, `${subject} is ${amount < 1e30 ? withCommas(BigInt(amount)) : "too large"}`);
}

/** Refuses a number with more digits than the limit. */
export function withinDigits(limits: Limits, name: LimitName, value: bigint, cause: string): void {
  const least = Math.floor(log2(value) * Math.log10(2) - 1e-6) + 1;
  const digits = value < 10n ** BigInt(Math.min(least, limits[name])) ? least : least + 1;
  if (!allows(limits, name, digits)) throw limitError(limits, name, cause);
}
