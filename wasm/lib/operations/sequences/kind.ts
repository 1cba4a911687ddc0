import type { Family, GateName } from "../../base/family.ts";
import type { LimitName } from "../../base/limits.ts";
import type { Context } from "../declaration/operation.ts";

/** A real term is decimal text. Null where n has no formula with the root that was asked for. */
export type Term = bigint | string | null;

export interface Window {
  gates: Family;
  lopsided: boolean;
  root: GateName | undefined;
  from: bigint;
  to: bigint;
}

export interface Sequence {
  /** The limit on `to`, if one limit says it. Otherwise `terms` refuses what is too far. */
  reach?: LimitName;
  /** Whether the gates may have sub. */
  takesSub?: boolean;
  /** The window has no more terms than the limit `terms`. The list may come from `listOf`. */
  terms(window: Window, context: Context): Term[];
}
