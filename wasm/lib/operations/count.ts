import { familyOf } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { countsByRoot } from "../counting/count.ts";
import { distinctCounter } from "../counting/distinct.ts";
import { countsFromResidues, residuesOf } from "../counting/residues.ts";
import { MULTIPLY, POWER } from "../syntax/tokens.ts";
import type { Description } from "./declaration/description.ts";
import { nField } from "./declaration/fields.ts";
import { type Context, declare, type Input } from "./declaration/operation.ts";
import { named, object } from "./declaration/schema.ts";
import { sliced } from "./declaration/slices.ts";
import { digits } from "./declaration/values.ts";
import { bounds, selectionOf } from "./parameters/bounds.ts";
import { family, n } from "./parameters/common.ts";
import { checkDistinct, distinct } from "./parameters/distinct.ts";
import type { CountResult } from "./types.generated.ts";

const parameters = { n, ...family, ...bounds, distinct };
const ROOTS = [0, MULTIPLY, POWER];
/** A count below this is done before more threads could help. */
const LEAST_IN_SLICES = 16_384n;

type CountInput = Input<typeof parameters>;

/** No monotone formula of n is larger than 2n − 1, so such a bound leaves all. Plain counts reach further. */
function isBounded({ n, signed, maxSize }: CountInput): boolean {
  return signed || (maxSize !== undefined && maxSize < 2n * n - 1n);
}

/** The counts with each of `ROOTS`. */
function countsOf(input: CountInput, context: Context): bigint[] {
  const { core, limits } = context;
  if (input.distinct) {
    checkDistinct(input);
    const n = within(limits, "distinct", input.n, "n");
    const counter = distinctCounter(context, input.gates, n);
    return ROOTS.map((root) => counter(n, root));
  }
  const selection = isBounded(input) ? selectionOf(input, context) : undefined;
  if (selection) return ROOTS.map(selection.count);
  return countsByRoot(core, familyOf(input), within(limits, "count", input.n, "n"), ROOTS);
}

function resultOf({ n, root }: CountInput, [all, mul, pow]: bigint[]): CountResult {
  // The formula 1 has no root.
  const byRoot = { add: all - mul - pow - (n === 1n ? 1n : 0n), mul, pow };
  return { n, count: root ? byRoot[root] : all, byRoot };
}

export const count = declare({
  paths: ["/v1/count/:n"],
  help: "How many formulas n has, in all and by top gate.",
  example: "/v1/count/40",
  parameters,
  run: (input, context): CountResult => resultOf(input, countsOf(input, context)),
  slices(input, { core, limits }) {
    if (input.distinct || isBounded(input) || input.n < LEAST_IN_SLICES) return undefined;
    const n = within(limits, "count", input.n, "n");
    const family = familyOf(input);
    return sliced({
      from: 0,
      to: core.wasm.groupsOfCount(family, n) - 1,
      unit: "groups of primes",
      step: 1,
      start: [] as number[],
      work: (from, to) => residuesOf(core, family, n, from, to),
      add: (residues, more) => residues.concat(more),
      summary: () => [],
      answer: (residues) => resultOf(input, countsFromResidues(core, family, n, ROOTS, residues)),
    });
  },
  rows: ({ count }) => [[count]],
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [
      {
        json: named(
          "CountResult",
          object({
            n: nField(),
            count: digits("How many formulas there are."),
            byRoot: object({
              add: digits("With + on top."),
              mul: digits("With * on top."),
              pow: digits("With ^ on top."),
            }),
          }),
        ),
      },
    ],
  };
}
