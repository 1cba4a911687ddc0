// Steps the module's prover with ^.

import type { Family } from "../base/family.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";
import type { Effort } from "../module/effort.ts";
import { type Candidate, Tabled } from "./candidate.ts";
import type { Bounds } from "./prover.ts";
import { SMALL_TABLE } from "./tables.ts";

export const POWER_REACH = 2n ** 56n;

export class PowerProver {
  readonly #core: Core;
  readonly #effort: Effort;
  readonly #tabled: Tabled;
  readonly #prover: Pointer;
  #work = 0;

  constructor(core: Core, gates: Family, top: bigint, effort: Effort) {
    this.#core = core;
    this.#effort = effort;
    this.#tabled = new Tabled(core, gates, SMALL_TABLE);
    this.#prover = core.wasm.newPowerProver(gates, top);
  }

  narrow(n: bigint, known: Bounds = { lowerBound: 0, ones: 255 }): Bounds {
    const { wasm } = this.#core;
    const effort = this.#effort;
    wasm.askPowerProver(this.#prover, n, known.ones);
    for (let goesOn = true; goesOn; this.#core.report(Math.min(1, 1 - effort.left / effort.total))) {
      goesOn = Boolean(wasm.stepPowerProver(this.#prover, effort.left));
      const work = wasm.powerProverWork(this.#prover);
      effort.spend(work - this.#work);
      this.#work = work;
    }
    const ones = this.#tabled.onesOfPlan(wasm.powerProverPlan(this.#prover)) || known.ones;
    return { lowerBound: Math.max(known.lowerBound, wasm.powerProverBound(this.#prover)), ones };
  }

  get formula(): Candidate {
    return this.#tabled.candidateOfPlan(this.#core.wasm.powerProverPlan(this.#prover));
  }
}
