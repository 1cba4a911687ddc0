// The options of the engine's methods. Each is the route's parameter of the same name.

import type { GateName } from "./base/family.ts";
import type { Control } from "./module/core.ts";
import type { Tree } from "./syntax/arrays.ts";
import type { Notation } from "./syntax/write/write.ts";

/** A safe integer, a bigint, or text such as "1e6" or "2^61-1". */
export type Whole = number | bigint | string;

export interface GateOptions extends Control {
  /** "add", "add,mul", "add,pow" or "add,mul,pow" (the default); also "+*", "am" or a list. */
  gates?: string | readonly string[];
}

export interface FamilyOptions extends GateOptions {
  lopsided?: boolean;
  root?: GateName;
}

export interface BoundOptions {
  /** Only formulas with at most so many nodes. They are then ranked smallest first. */
  maxSize?: Whole;
  /** Allows the leaf −1 too. The size is then at most 2n − 1, unless `maxSize` says otherwise. */
  signed?: boolean;
}

export interface SpellingOptions<Chosen extends Notation> {
  notation?: Chosen;
  two?: "1+1" | "x";
}

/** What a formula is in the chosen notation. */
export type Written<Chosen extends Notation> = Chosen extends "tree" ? Tree : string;

export interface PageOptions {
  offset?: Whole;
  limit?: Whole;
}

export interface SampleOptions {
  k?: Whole;
  seed?: Whole;
}

export interface SequenceOptions extends FamilyOptions, BoundOptions {
  from?: Whole;
  to?: Whole;
}
