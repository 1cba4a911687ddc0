// Drives the module's search: chooses its aids, and runs it in slices within the effort.

import { type Family, MUL, POW } from "../base/family.ts";
import { bitLength } from "../base/magnitude.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";
import { Tabled } from "./candidate.ts";
import type { Effort } from "./effort.ts";
import { SMALL_TABLE } from "./tables.ts";

/** The aids for + and *, which pay for themselves over a few numbers of up to so many bits. */
interface Tier {
  bits: number;
  tabled: number;
  /** The low-defect filter's ceiling, and its size. */
  filter?: { height: number; bits: number };
  memoBits: number;
  /** The work of making them. */
  work: number;
  /** With less defect than this to spend, a search is quick without them. */
  slack: number;
}

const BARE: Tier = { bits: 28, tabled: SMALL_TABLE, memoBits: 12, work: 0, slack: 0 };
const TIERS: Tier[] = [
  BARE,
  { bits: 44, tabled: 2 ** 20, filter: { height: 4, bits: 14 }, memoBits: 13, work: 2e6, slack: 4 },
  { bits: 54, tabled: 2 ** 21, filter: { height: 4.5, bits: 16 }, memoBits: 15, work: 6e6, slack: 5 },
  { bits: 64, tabled: 2 ** 23, filter: { height: 5, bits: 17 }, memoBits: 17, work: 3e7, slack: 6 },
];

const MOST_CHEAP_BITS = 20;
const WORK_PER_CHEAP_ENTRY = 30;
/** With ^ a step of the search costs about this much more, since it seldom finds its data in the cache. */
const WEIGHT_WITH_POWERS = 2.5;
const FIRST_SLICE = 1e6;

const FITS = 1;
const DOES_NOT_FIT = 2;
const OUT_OF_REACH = 3;

/** The search takes numbers below this. */
export function searchReach(gates: Family): bigint {
  return gates & POW ? 2n ** 56n : 2n ** 64n;
}

export class Prover {
  readonly tabled: Tabled;
  readonly #core: Core;
  readonly #effort: Effort;
  readonly #bits: number;
  #search: Pointer = 0;
  #cheapBits = 0;

  /**
   * For numbers up to `top`. Without ^, `slack` is about how much defect the hardest question allows.
   * Tests lower `tabled`, to make the search do the table's work.
   */
  constructor(core: Core, gates: Family, top: bigint, effort: Effort, slack: number, tabled?: number) {
    this.#core = core;
    this.#effort = effort;
    this.#bits = bitLength(top);
    const fitting = TIERS.find(({ bits }) => bits >= this.#bits) ?? BARE;
    const tier = !(gates & POW) && slack >= fitting.slack && effort.affords(fitting.work) ? fitting : BARE;
    this.tabled = new Tabled(core, gates, tabled ?? tier.tabled, SMALL_TABLE);
    if (!(gates & POW)) this.#begin(this.#filterOf(tier), tier.memoBits);
  }

  /** The formula that `fits` last found. */
  get plan(): Pointer {
    return this.#core.wasm.searchPlan(this.#search);
  }

  /** Whether n has a formula of at most so many ones; undefined if the effort, less `reserve`, does not settle it. */
  fits(n: bigint, ones: number, reserve = 0): boolean | undefined {
    const { wasm } = this.#core;
    const effort = this.#effort;
    if (this.tabled.gates & POW && !this.#growCheapSet(ones)) return undefined;
    const weight = this.tabled.gates & POW ? WEIGHT_WITH_POWERS : 1;
    // A slice starts from the top again, so slices grow, in case the memo forgets what the last one did.
    for (let slice = FIRST_SLICE; effort.left > reserve; slice *= 1.25) {
      const verdict = wasm.stepSearch(
        this.#search,
        n,
        ones,
        Math.ceil(Math.min(slice, effort.left - reserve) / weight),
      );
      effort.spend(weight * wasm.searchWork(this.#search));
      if (verdict === FITS || verdict === DOES_NOT_FIT) return verdict === FITS;
      if (verdict === OUT_OF_REACH) break;
      this.#core.report(Math.min(1, 1 - effort.left / effort.total));
    }
    return undefined;
  }

  #begin(aid: Pointer, memoBits: number): void {
    this.#search = this.#core.wasm.newSearch(this.tabled.table, this.tabled.end, aid, memoBits);
  }

  #filterOf({ bits, filter }: Tier): Pointer {
    if (!filter) return 0;
    const core = this.#core;
    const { wasm } = core;
    return core.table(`low defect ${bits}`, 1, 1, () => {
      const job = wasm.startLowDefect(this.tabled.table, 2n ** BigInt(bits) - 1n, filter.height, filter.bits);
      return wasm.lowDefectResult(core.finish(wasm.stepLowDefect, job));
    });
  }

  /** The set must list the summands of up to half the ones. Its entries about double with each one; with + and ^, less. */
  #growCheapSet(ones: number): boolean {
    const core = this.#core;
    const { gates } = this.tabled;
    const capBits = Math.min(56, Math.max(30, 2 * Math.ceil(this.#bits / 2)));
    const wanted = (gates & MUL ? 0.5 : 0.36) * ones + (capBits - 30) / 6;
    const bits = Math.min(MOST_CHEAP_BITS, Math.max(10, 2 * Math.ceil(wanted / 2)));
    if (bits <= this.#cheapBits) return true;
    if (!this.#effort.affords(WORK_PER_CHEAP_ENTRY * 2 ** bits)) return false;
    this.#cheapBits = bits;
    const set = core.table(`cheap ${gates} ${capBits} ${bits}`, 1, 1, () =>
      core.finish(core.wasm.stepCheapSet, core.wasm.startCheapSet(gates, 2n ** BigInt(capBits) - 1n, bits)),
    );
    this.#begin(set, bits - 2);
    return true;
  }
}
