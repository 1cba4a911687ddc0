import { NoFormulaError } from "../../base/errors.ts";
import type { Family } from "../../base/family.ts";
import { limitError, within } from "../../base/limits.ts";
import type { Pointer } from "../../module/bindings.generated.ts";
import type { Workspace } from "../../module/core.ts";
import type { Postfix } from "../../syntax/tokens.ts";
import type { RuleName, Rules } from "./rules.ts";
import { ruleNames } from "./rules.ts";

/** As in the module's `walk.ts`. */
const FOUND = 1;
const NO_WALK = 2;

/** Most walks are short, so the search starts with little memory, and starts again when that is full. */
const FIRST_CAPACITY = 4096;
const CAPACITY_GROWTH = 8;

function search({ core, limits }: Workspace, gates: Family, rules: Rules, from: Postfix, to: Postfix): Pointer {
  const { wasm } = core;
  const [start, goal] = [core.putBytes(from), core.putBytes(to)];
  let work = limits.walkWork;
  for (let wanted = FIRST_CAPACITY + from.length + to.length; ; wanted *= CAPACITY_GROWTH) {
    const isLastTry = 2 * wanted >= limits.walkFormulas;
    const capacity = 1 + within(limits, "walkFormulas", isLastTry ? limits.walkFormulas : wanted, "The search");
    const walk = wasm.startWalk(gates, rules, start, from.length, goal, to.length, capacity, work);
    const outcome = wasm.walkOutcome(core.finish(wasm.stepWalk, walk));
    work = wasm.walkWorkLeft(walk);
    within(limits, "walkWork", limits.walkWork - Math.max(0, work), "The work");
    if (outcome === FOUND) return walk;
    if (outcome === NO_WALK) {
      const names = ruleNames(rules).join(", ");
      throw new NoFormulaError(`No walk joins these formulas with these rules (${names}). Allow more rules or gates.`);
    }
    if (work < 0 || isLastTry) {
      const spent = work < 0 ? "walkWork" : "walkFormulas";
      throw limitError(limits, spent, "The search spent its budget before it found a walk or ruled one out");
    }
    wasm.abandonWalk(walk);
  }
}

interface Walk {
  length: number;
  /** A step's rule, and the formula that it makes, which is valid until the next call into the module. */
  at(step: number): { formula: Postfix; rule: RuleName };
}

/** A shortest walk between two vertices. */
export function walkBetween(workspace: Workspace, gates: Family, rules: Rules, from: Postfix, to: Postfix): Walk {
  const { core } = workspace;
  const { wasm } = core;
  const walk = search(workspace, gates, rules, from, to);
  return {
    length: wasm.walkLength(walk),
    at: (step) => ({
      rule: ruleNames(wasm.walkRule(walk, step))[0],
      formula: core.formula(wasm.walkFormula(walk, step)),
    }),
  };
}
