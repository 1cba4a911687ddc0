import { allows, within } from "../base/limits.ts";
import { neighborsOf } from "../structure/graph/neighbors.ts";
import { onesOf } from "../syntax/tokens.ts";
import { checkOutput, longestText, writeFormula } from "../syntax/write/write.ts";
import type { Description } from "./declaration/description.ts";
import { nextField, offsetField, ruleField } from "./declaration/fields.ts";
import { declare } from "./declaration/operation.ts";
import { rowsOfValue } from "./declaration/rows.ts";
import { list, named, object, ref } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { gates, spelling } from "./parameters/common.ts";
import { formula } from "./parameters/formula.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";
import { checkVertex, RULES_WIDTH, rules } from "./parameters/rules.ts";
import type { NeighborsResult } from "./types.generated.ts";

/** More neighbours than any formula within the limits has. */
const PAST_THE_END = 2 ** 31 - 1;

export const neighbors = declare({
  paths: ["/v1/neighbors"],
  help: "The formulas that one rule, used at one node, makes of a given one.",
  example: "/v1/neighbors?formula=x*(x+1)",
  parameters: {
    formula,
    gates,
    rules,
    offset: optional(wholeNumber("How many neighbours to skip.", 0n), 0n),
    limit: optional(wholeNumber("How many neighbours to give at most. By default, all that fit.", 1n), undefined),
    ...spelling,
  },
  run(input, context): NeighborsResult {
    const { core, limits, buildTree } = context;
    const { offset } = input;
    const { formula } = input.formula(context);
    checkVertex("formula", formula, input.gates);
    const limit = input.limit === undefined ? limits.items : within(limits, "items", input.limit, "limit");
    const skipped = Math.min(Number(offset), PAST_THE_END);
    const { count, at } = neighborsOf(core, input.gates, input.rules, formula, skipped, limit);

    const neighbors: NeighborsResult["neighbors"] = [];
    for (let written = 0; neighbors.length < Math.min(limit, count - skipped); ) {
      const { formula: neighbor, rules } = at(neighbors.length);
      written += longestText(onesOf(neighbor), input.notation) + RULES_WIDTH;
      if (!allows(limits, "outputSize", written) && neighbors.length > 0) break;
      checkOutput(1, onesOf(neighbor), input, limits);
      neighbors.push({ formula: writeFormula(neighbor, input, buildTree), rules });
      core.report(neighbors.length / Math.min(limit, count - skipped));
    }
    const end = offset + BigInt(neighbors.length);
    return { count: BigInt(count), offset, neighbors, next: end < count ? end : null };
  },
  rows: ({ neighbors }) => rowsOfValue(neighbors),
});

export function describe(): Description {
  return {
    subject: "The arithmeticahedron",
    answers: [
      {
        json: named(
          "NeighborsResult",
          object({
            count: digits("How many there are on all pages."),
            offset: offsetField(),
            neighbors: list(object({ formula: ref("Formula"), rules: list(ruleField(), "Every rule that makes it.") })),
            next: nextField(),
          }),
        ),
      },
    ],
  };
}
