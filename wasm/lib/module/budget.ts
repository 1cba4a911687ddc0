import { allows, type LimitName, limitError } from "../base/limits.ts";
import type { Workspace } from "./core.ts";

const WORK_PER_REPORT = 10_000_000;

/** Counted work against one limit. About a nanosecond or two makes a unit. */
export class Budget {
  readonly #workspace: Workspace;
  readonly #name: LimitName;
  readonly #cause: string;
  #spent = 0;
  #sinceReport = 0;

  constructor(workspace: Workspace, name: LimitName, cause: string) {
    this.#workspace = workspace;
    this.#name = name;
    this.#cause = cause;
  }

  /** Refuses now if so much work is to come and cannot be paid for. */
  expect(work: number): void {
    if (!allows(this.#workspace.limits, this.#name, this.#spent + work))
      throw limitError(this.#workspace.limits, this.#name, this.#cause);
  }

  /** Call before doing the work. */
  spend(work: number): void {
    this.expect(work);
    this.#spent += work;
    this.advance(work);
  }

  /** Counts work towards the next report only. Call it during long work that was paid for in one sum. */
  advance(work: number): void {
    this.#sinceReport += work;
    if (this.#sinceReport < WORK_PER_REPORT) return;
    this.#sinceReport = 0;
    this.#workspace.core.report(this.#spent / this.#workspace.limits[this.#name]);
  }
}
