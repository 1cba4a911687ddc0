// Every signed formula with few leaves, level by level. From ten leaves on there are powers too large to hold.
// Such a power gets a stand-in: the same base to a smaller exponent, which is still huge and has the same sign and
// residue mod 12. Up to 14 leaves that changes no formula's validity or kind: docs/COUNTING.md has the argument.

import { type Family, MUL, POW } from "../../base/family.ts";
import { abs } from "../../base/magnitude.ts";
import { ADD, MULTIPLY, POWER } from "../../syntax/tokens.ts";
import { type Block, Level, pairsIn } from "./level.ts";
import { add, heightOf, multiply, type Ratio, raise, whole } from "./ratio.ts";

/** Levels up to here hold true values, for none has more than 513 bits. */
export const LAST_EXACT_LEVEL = 9;

export interface StandIns {
  bits: number;
  period: bigint;
}

const STAND_INS: StandIns = { bits: 600, period: 12n };
const HALF: Ratio = { p: 1n, q: 2n };
const SMALL_WHOLES = [-2n, -1n, 0n, 1n, 2n].map(whole);

/** The simplest value of the same *kind*: a fraction, or an integer of the same sign and parity. */
function kindOf({ p, q }: Ratio): Ratio {
  if (q !== 1n) return HALF;
  const size = p === 0n ? 0 : p & 1n ? 1 : 2;
  return SMALL_WHOLES[p < 0n ? 2 - size : 2 + size];
}

export class Census {
  readonly gates: number[];
  readonly #spend: (work: number) => void;
  readonly #standIns: StandIns;
  readonly #byValue: Level[] = [];
  readonly #byKind: Level[] = [];

  /** `spend` hears of each level's pairs before the level is built. */
  constructor(family: Family, spend: (work: number) => void, standIns = STAND_INS) {
    this.gates = [ADD, ...(family & MUL ? [MULTIPLY] : []), ...(family & POW ? [POWER] : [])];
    this.#spend = spend;
    this.#standIns = standIns;
    const leaves = new Level(1);
    for (const leaf of [1n, -1n]) leaves.counts[leaves.enter(whole(leaf))] = 1;
    this.#byValue[1] = leaves;
    this.#byKind[1] = leaves;
  }

  byValue(leaves: number): Level {
    this.#byValue[leaves] ??= this.#build(leaves, (value) => value);
    return this.#byValue[leaves];
  }

  /** Needs leaves ≤ 14. */
  byKind(leaves: number): Level {
    this.#byKind[leaves] ??= this.#build(leaves, kindOf);
    return this.#byKind[leaves];
  }

  #build(leaves: number, group: (value: Ratio) => Ratio): Level {
    const blocks: Block[] = [];
    let pairs = 0;
    for (const gate of this.gates) {
      for (let onLeft = 1; onLeft < leaves; onLeft++) {
        const block = { gate, left: this.byValue(onLeft), right: this.byValue(leaves - onLeft), start: pairs };
        blocks.push(block);
        pairs += pairsIn(block);
      }
    }
    this.#spend(pairs);
    const level = new Level(leaves);
    level.fill(blocks, pairs, (gate, a, b) => {
      const value = gate === ADD ? add(a, b) : gate === MULTIPLY ? multiply(a, b) : this.#power(a, b);
      return value && group(value);
    });
    return level;
  }

  #power(base: Ratio, { p: exponent, q }: Ratio): Ratio | undefined {
    if (q !== 1n || (base.p === 0n && exponent < 0n)) return undefined;
    const { bits, period } = this.#standIns;
    const size = abs(exponent);
    if (size <= period) return raise(base, exponent);
    // 0, 1 and −1 have no height, and any positive exponent of the same parity does for them.
    const least = BigInt(Math.ceil(bits / (heightOf(base) || bits)));
    const used = size <= least ? size : least + ((size - least) % period);
    return raise(base, exponent < 0n ? -used : used);
  }
}
