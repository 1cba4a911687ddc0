export type ErrorCode = "invalid_input" | "limit_exceeded" | "no_formula";

/** Every refusal of the engine. The message names the cause and the remedy. */
export abstract class FormulaError extends Error {
  abstract readonly code: ErrorCode;
}

export class InvalidInputError extends FormulaError {
  override readonly name = "InvalidInputError";
  readonly code = "invalid_input";
  /** Where parsing failed, in characters from 1. */
  readonly position: number | undefined;

  constructor(message: string, position?: number) {
    super(message);
    this.position = position;
  }
}

export class LimitExceededError extends FormulaError {
  override readonly name = "LimitExceededError";
  readonly code = "limit_exceeded";
  /** The key in `limits()`. */
  readonly limitName: string;
  readonly limit: number;

  constructor(message: string, limitName: string, limit: number) {
    super(message);
    this.limitName = limitName;
    this.limit = limit;
  }
}

export class NoFormulaError extends FormulaError {
  override readonly name = "NoFormulaError";
  readonly code = "no_formula";
}

const LONGEST_QUOTE = 40;

/** A user's value for a message: short, and with control characters escaped. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const text = String(value);
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function withCommas(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
