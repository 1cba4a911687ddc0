import type { Family } from "../../base/family.ts";
import type { Core } from "../../module/core.ts";
import type { Postfix } from "../../syntax/tokens.ts";
import type { RuleName, Rules } from "./rules.ts";
import { ruleNames } from "./rules.ts";

interface NeighborPage {
  /** Of all neighbours, on this page or not. */
  count: number;
  /** Its formula is valid until the next call into the module. */
  at(index: number): { formula: Postfix; rules: RuleName[] };
}

/** Up to `limit` of the formulas that are one rule away, after the first `skipped`. */
export function neighborsOf(
  core: Core,
  gates: Family,
  rules: Rules,
  formula: Postfix,
  skipped: number,
  limit: number,
): NeighborPage {
  const { wasm } = core;
  const page = wasm.startNeighbors(gates, rules, core.putBytes(formula), formula.length, skipped, limit);
  return {
    count: wasm.neighborCount(core.finish(wasm.stepNeighbors, page)),
    at: (index) => ({
      formula: core.formula(wasm.neighborFormula(page, index)),
      rules: ruleNames(wasm.neighborRules(page)),
    }),
  };
}
