import { allows, type LimitName, limitError } from "../base/limits.ts";
import type { Context } from "../operations/declaration/operation.ts";

const WORK_PER_REPORT = 10_000_000;

/** Counted work against one limit. About a nanosecond or two makes a unit. */
export class Budget {
  readonly #context: Context;
  readonly #name: LimitName;
  readonly #cause: string;
  #spent = 0;
  #sinceReport = 0;

  constructor(context: Context, name: LimitName, cause: string) {
    this.#context = context;
    this.#name = name;
    this.#cause = cause;
  }

  /** Refuses now if so much work is to come and cannot be paid for. */
  expect(work: number): void {
    if (!allows(this.#context.limits, this.#name, this.#spent + work))
      throw limitError(this.#context.limits, this.#name, this.#cause);
  }

  /** Call before doing the work. */
  spend(work: number): void {
    this.expect(work);
    this.#spent += work;
    this.#sinceReport += work;
    if (this.#sinceReport < WORK_PER_REPORT) return;
    this.#sinceReport = 0;
    this.#context.core.report(this.#spent / this.#context.limits[this.#name]);
  }
}
