import { InvalidInputError, LimitExceededError, quote } from "../base/errors.ts";
import { within } from "../base/limits.ts";
import { walkBetween } from "../structure/graph/walk.ts";
import { onesOf, type Postfix } from "../syntax/tokens.ts";
import { evaluateFormula } from "../syntax/value/value.ts";
import { longestText, type WrittenFormula, writeFormula } from "../syntax/write/write.ts";
import type { Description } from "./declaration/description.ts";
import { ruleField } from "./declaration/fields.ts";
import { type Context, declare } from "./declaration/operation.ts";
import { integer, list, named, object, ref } from "./declaration/schema.ts";
import { gates, spelling } from "./parameters/common.ts";
import { formula } from "./parameters/formula.ts";
import { checkVertex, RULES_WIDTH, rules } from "./parameters/rules.ts";
import type { WalkResult } from "./types.generated.ts";

const parameters = {
  from: { ...formula, help: "The formula at the start, in any notation." },
  to: { ...formula, help: "The formula at the end, of the same value." },
  gates,
  rules,
  ...spelling,
};

/** Values too large to compute are left to the search, since a walk proves them equal. */
function checkEqualValues(from: Postfix, to: Postfix, { core, limits }: Context): void {
  let values: bigint[];
  try {
    values = [from, to].map((end) => evaluateFormula(end, limits, core.report).numerator);
  } catch (error) {
    if (error instanceof LimitExceededError) return;
    throw error;
  }
  if (values[0] === values[1]) return;
  const shown = values.every((value) => value < 1e30) ? `, ${values.map(quote).join(" and ")}` : "";
  throw new InvalidInputError(`"from" and "to" have different values${shown}. Give two formulas of one number.`);
}

export const walk = declare({
  paths: ["/v1/walk"],
  help: "A shortest walk between two formulas of one value, with the rule of each step.",
  example: "/v1/walk?from=x^x&to=1+1+1+1",
  parameters,
  run(input, context): WalkResult {
    const { core, limits, buildTree } = context;
    const [start, goal] = [input.from(context).formula, input.to(context).formula];
    checkVertex("from", start, input.gates);
    checkVertex("to", goal, input.gates);
    checkEqualValues(start, goal, context);
    within(limits, "walkFormulas", start.length + goal.length, "The size of the two formulas");
    const walk = walkBetween(context, input.gates, input.rules, start, goal);

    let written = 0;
    const write = (formula: Postfix): WrittenFormula => {
      written += longestText(onesOf(formula), input.notation) + RULES_WIDTH;
      within(limits, "outputSize", written, "The greatest length of the walk so far");
      return writeFormula(formula, input, buildTree);
    };
    const from = write(start);
    const steps = core.collect(walk.length, (step) => {
      const { formula, rule } = walk.at(step);
      return { formula: write(formula), rule };
    });
    return { from, length: steps.length, steps };
  },
  rows: ({ from, steps }) => [[from], ...steps.map(({ formula, rule }) => [formula, rule])],
});

export function describe(): Description {
  return {
    subject: "The arithmeticahedron",
    answers: [
      {
        json: named(
          "WalkResult",
          object({
            from: ref("Formula"),
            length: integer("The number of steps."),
            steps: list(
              object({ formula: ref("Formula"), rule: ruleField() }),
              "Each step's rule, and the formula that it makes.",
            ),
          }),
        ),
      },
    ],
  };
}
