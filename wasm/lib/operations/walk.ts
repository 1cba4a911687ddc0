import { InvalidInputError, LimitExceededError, NoFormulaError, quote } from "../base/errors.ts";
import { type Limits, limitError, within } from "../base/limits.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import { onesOf, type Postfix } from "../syntax/tokens.ts";
import { evaluateFormula } from "../syntax/value/value.ts";
import { longestText, type WrittenFormula, writeFormula } from "../syntax/write/write.ts";
import { type Context, declare, type Input } from "./declaration/operation.ts";
import { formula, gates, spelling } from "./parameters/common.ts";
import { checkVertex, RULES_WIDTH, type RuleName, ruleNames, rules } from "./parameters/rules.ts";

export interface WalkResult<Formula = WrittenFormula> {
  from: Formula;
  length: number;
  /** Each step's rule, and the formula that it makes. */
  steps: { formula: Formula; rule: RuleName }[];
}

/** As in the module's `walk.ts`. */
const FOUND = 1;
const NO_WALK = 2;

/** Most walks are short, so the search starts with little memory, and starts again when that is full. */
const FIRST_CAPACITY = 4096;
const CAPACITY_GROWTH = 8;

const parameters = {
  from: { ...formula, help: "The formula at the start, in any notation." },
  to: { ...formula, help: "The formula at the end, of the same value." },
  gates,
  rules,
  ...spelling,
};

/** Values too large to compute are left to the search, since a walk proves them equal. */
function checkEqualValues(from: Postfix, to: Postfix, limits: Limits): void {
  let values: bigint[];
  try {
    values = [from, to].map((end) => evaluateFormula(end, limits).numerator);
  } catch (error) {
    if (error instanceof LimitExceededError) return;
    throw error;
  }
  if (values[0] === values[1]) return;
  const shown = values.every((value) => value < 1e30) ? `, ${values.map(quote).join(" and ")}` : "";
  throw new InvalidInputError(`"from" and "to" have different values${shown}. Give two formulas of one number.`);
}

function search({ from, to, gates, rules }: Input<typeof parameters>, { core, limits }: Context): Pointer {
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

export const walk = declare({
  paths: ["/v1/walk"],
  takesBody: true,
  help: "A shortest walk between two formulas of one value, with the rule of each step.",
  example: "/v1/walk?from=x^x&to=1+1+1+1",
  parameters,
  run(input, context): WalkResult {
    const { core, limits, buildTree } = context;
    const { wasm } = core;
    checkVertex("from", input.from, input.gates);
    checkVertex("to", input.to, input.gates);
    checkEqualValues(input.from, input.to, limits);
    within(limits, "walkFormulas", input.from.length + input.to.length, "The size of the two formulas");
    const walk = search(input, context);

    let written = 0;
    const write = (formula: Postfix): WrittenFormula => {
      written += longestText(onesOf(formula), input.notation) + RULES_WIDTH;
      within(limits, "outputSize", written, "The greatest length of the walk so far");
      return writeFormula(formula, input, buildTree);
    };
    const from = write(input.from);
    const steps = core.collect(wasm.walkLength(walk), (step) => ({
      formula: write(core.formula(wasm.walkFormula(walk, step))),
      rule: ruleNames(wasm.walkRule(walk, step))[0],
    }));
    return { from, length: steps.length, steps };
  },
});
