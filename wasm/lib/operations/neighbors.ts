import { allows, within } from "../base/limits.ts";
import { onesOf } from "../syntax/tokens.ts";
import { checkOutput, longestText, type WrittenFormula, writeFormula } from "../syntax/write/write.ts";
import { declare } from "./declaration/operation.ts";
import { formula, gates, spelling } from "./parameters/common.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";
import { checkVertex, RULES_WIDTH, type RuleName, ruleNames, rules } from "./parameters/rules.ts";

export interface NeighborsResult<Formula = WrittenFormula> {
  /** Of all neighbours, on this page or not. */
  count: bigint;
  offset: bigint;
  neighbors: { formula: Formula; rules: RuleName[] }[];
  /** The offset of the next page, or null after the last one. */
  next: bigint | null;
}

/** More neighbours than any formula within the limits has. */
const PAST_THE_END = 2 ** 31 - 1;

export const neighbors = declare({
  paths: ["/v1/neighbors"],
  takesBody: true,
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
  run(input, { core, limits, buildTree }): NeighborsResult {
    const { wasm } = core;
    const { formula, offset } = input;
    checkVertex("formula", formula, input.gates);
    const limit = input.limit === undefined ? limits.items : within(limits, "items", input.limit, "limit");
    const skipped = Math.min(Number(offset), PAST_THE_END);
    const page = wasm.startNeighbors(input.gates, input.rules, core.putBytes(formula), formula.length, skipped, limit);
    const count = wasm.neighborCount(core.finish(wasm.stepNeighbors, page));

    const neighbors: NeighborsResult["neighbors"] = [];
    for (let written = 0; neighbors.length < Math.min(limit, count - skipped); ) {
      const neighbor = core.formula(wasm.neighborFormula(page, neighbors.length));
      written += longestText(onesOf(neighbor), input.notation) + RULES_WIDTH;
      if (!allows(limits, "outputSize", written) && neighbors.length > 0) break;
      checkOutput(1, onesOf(neighbor), input, limits);
      neighbors.push({ formula: writeFormula(neighbor, input, buildTree), rules: ruleNames(wasm.neighborRules(page)) });
    }
    const end = offset + BigInt(neighbors.length);
    return { count: BigInt(count), offset, neighbors, next: end < count ? end : null };
  },
});
