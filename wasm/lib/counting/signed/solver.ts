// The signed formulas of one value and number of leaves, from the top down. At the root, one operand has at
// most half of the leaves, so the census knows all its values. Each of them fixes the other operand's value,
// except in 0*f, f^0, 0^f, 1^f and (−1)^f, where it fixes only the other's kind. All values here are true ones.

import type { Family } from "../../base/family.ts";
import { allows, type Limits, limitError } from "../../base/limits.ts";
import type { Core, Workspace } from "../../module/core.ts";
import { ADD, MULTIPLY, POWER } from "../../syntax/tokens.ts";
import { Census, LAST_EXACT_LEVEL } from "./census.ts";
import type { Level } from "./level.ts";
import { add, basesOf, exponentOf, invert, keyOf, multiply, negate, type Ratio, whole } from "./ratio.ts";

/** Formulas that all have the same number of leaves: an entry of the census, or several ways to join two parts. */
export type Part = { leaves: number; count: bigint } & ({ level: Level; id: number } | { ways: Way[] });

export interface Way {
  gate: number;
  left: Part;
  right: Part;
  /** The formulas of this way and of those before it. */
  end: bigint;
}

/** What the other operand must be: one of these values, or of a kind that passes this test. */
type Demand = Ratio[] | ((kind: Ratio) => boolean);

/** A pair of the census, or an operand tried, is one step. A way counts for more, which bounds the memory too. */
const WORK_OF_A_WAY = 16;
const WORK_PER_REPORT = 65536;

function demandOnExponent(value: Ratio, base: Ratio): Demand {
  if (base.q !== 1n || base.p > 1n || base.p < -1n) {
    const exponent = exponentOf(value, base);
    return exponent === undefined ? [] : [whole(exponent)];
  }
  if (value.q !== 1n || (value.p !== 1n && value.p !== base.p)) return [];
  if (base.p === 0n) return value.p === 1n ? [base] : ({ p, q }) => q === 1n && p > 0n;
  return ({ p, q }) => q === 1n && (p % 2n === 0n ? 1n : base.p) === value.p;
}

/** What makes the value together with a known operand on the given side. */
function demandOf(value: Ratio, gate: number, known: Ratio, isLeft: boolean): Demand {
  if (gate === ADD) return [add(value, negate(known))];
  if (gate === MULTIPLY) return known.p !== 0n ? [multiply(value, invert(known))] : value.p === 0n ? () => true : [];
  if (isLeft) return demandOnExponent(value, known);
  if (known.p === 0n) return value.p === 1n && value.q === 1n ? () => true : [];
  return known.q === 1n ? basesOf(value, known.p) : [];
}

export class Solver {
  readonly #core: Core;
  readonly #limits: Limits;
  readonly #census: Census;
  /** By leaves and value; null where there is no formula. */
  readonly #solved: Map<number | string, Part | null>[] = [];
  readonly #entries = new Map<Level, Part[]>();
  #work = 0;

  constructor(family: Family, { core, limits }: Workspace) {
    this.#core = core;
    this.#limits = limits;
    this.#census = new Census(family, (work) => this.#spend(work));
  }

  /** The formulas of the value with so many leaves, by root. The leaves 1 and −1 have the root 0. Needs leaves ≤ 19. */
  byRoot(value: Ratio, leaves: number): { root: number; part: Part }[] {
    if (leaves === 1) return this.#parts([value], 1, ADD).map((part) => ({ root: 0, part }));
    return this.#census.gates.map((root) => ({ root, part: this.#join(value, leaves, [root]) }));
  }

  /** Recurses on the number of leaves only. */
  #join(value: Ratio, leaves: number, gates: number[]): Part {
    const joined = { leaves, count: 0n, ways: [] as Way[] };
    const addWay = (gate: number, left: Part, right: Part): void => {
      joined.count += left.count * right.count;
      joined.ways.push({ gate, left, right, end: joined.count });
    };
    for (const gate of gates) {
      // A sum or a product with its small operand on the right is the mirror image of one found here.
      const commutes = gate !== POWER;
      for (let onLeft = 1; onLeft < leaves && (2 * onLeft <= leaves || !commutes); onLeft++) {
        const isLeft = 2 * onLeft <= leaves;
        const small = this.#census.byValue(isLeft ? onLeft : leaves - onLeft);
        this.#spend(small.values.length);
        for (let id = 0; id < small.values.length; id++) {
          if (!small.mayFeed(gate, id)) continue;
          const demand = demandOf(value, gate, small.values[id], isLeft);
          for (const other of this.#parts(demand, leaves - small.leaves, gate)) {
            const known = this.#entryOf(small, id);
            if (isLeft) addWay(gate, known, other);
            if (commutes ? 2 * onLeft < leaves : !isLeft) addWay(gate, other, known);
            this.#spend(WORK_OF_A_WAY);
          }
        }
      }
    }
    return joined;
  }

  /** Shared, since a few entries are operands of most ways. */
  #entryOf(level: Level, id: number): Part {
    const entries = this.#entries.get(level) ?? new Array<Part>(level.values.length);
    this.#entries.set(level, entries);
    entries[id] ??= { leaves: level.leaves, count: BigInt(level.counts[id]), level, id };
    return entries[id];
  }

  /** The operands of this gate, with so many leaves, that meet the demand. */
  #parts(demand: Demand, leaves: number, gate: number): Part[] {
    const parts: (Part | null)[] = Array.isArray(demand)
      ? demand.map((value) => this.#solve(value, leaves))
      : this.#ofKinds(demand, leaves);
    return parts.filter((part): part is Part => part !== null && ("ways" in part || part.level.mayFeed(gate, part.id)));
  }

  #ofKinds(passes: (kind: Ratio) => boolean, leaves: number): Part[] {
    if (!allows(this.#limits, "signedCensus", leaves)) {
      throw limitError(this.#limits, "signedCensus", `This needs every signed formula of ${leaves} leaves`);
    }
    const level = this.#census.byKind(leaves);
    return level.values.flatMap((kind, id) => (passes(kind) ? [this.#entryOf(level, id)] : []));
  }

  #solve(value: Ratio, leaves: number): Part | null {
    if (leaves <= LAST_EXACT_LEVEL) {
      const level = this.#census.byValue(leaves);
      const id = level.idOf(value);
      return id === undefined ? null : this.#entryOf(level, id);
    }
    this.#solved[leaves] ??= new Map();
    const key = keyOf(value);
    let part = this.#solved[leaves].get(key);
    if (part === undefined) {
      const joined = this.#join(value, leaves, this.#census.gates);
      part = joined.count > 0n ? joined : null;
      this.#solved[leaves].set(key, part);
    }
    return part;
  }

  #spend(work: number): void {
    const { signedWork } = this.#limits;
    this.#work += work;
    if (!allows(this.#limits, "signedWork", this.#work))
      throw limitError(this.#limits, "signedWork", "These signed formulas take too long to count");
    if (this.#work % WORK_PER_REPORT < work) this.#core.report(this.#work / signedWork);
  }
}
