import { NoFormulaError } from "../base/errors.ts";
import { type Family, familyOf, type GateName } from "../base/family.ts";
import { within } from "../base/limits.ts";
import { isExactSample, uniformFormulas } from "../counting/sample.ts";
import type { FormulaSource, Selection } from "../counting/selection.ts";
import { rootToken } from "../syntax/tokens.ts";
import { checkOutput, writeFormula } from "../syntax/write/write.ts";
import type { Description } from "./declaration/description.ts";
import { nField } from "./declaration/fields.ts";
import { type Context, declare } from "./declaration/operation.ts";
import { rowsOfValue } from "./declaration/rows.ts";
import { boolean, list, named, object, ref } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { bounds, selectionOf } from "./parameters/bounds.ts";
import { family, n, spelling } from "./parameters/common.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";
import { existingRoot } from "./parameters/root.ts";
import type { SampleResult } from "./types.generated.ts";

/** Below 2^53, so that a client which reads it as a float still gets the same formulas. */
function drawSeed(): bigint {
  return crypto.getRandomValues(new BigUint64Array(1))[0] >> 11n;
}

function drawAny(context: Context, family: Family, n: number, root: GateName | undefined, seed: bigint): FormulaSource {
  return uniformFormulas(context, family, n, existingRoot(context.core, family, n, root), seed);
}

function drawWithin(selection: Selection, n: bigint, root: GateName | undefined, seed: bigint): FormulaSource {
  if (selection.count(rootToken(root)) > 0n) return selection.draw(rootToken(root), seed);
  const [rooted, remedy] = root ? [` and ${root} at its root`, ", or leave out root"] : ["", ""];
  throw new NoFormulaError(
    `No formula of ${n} has size at most ${selection.maxSize}${rooted}. Raise maxSize${remedy}.`,
  );
}

export const sample = declare({
  paths: ["/v1/sample/:n"],
  help: "Formulas of n, drawn uniformly and independently.",
  example: "/v1/sample/12?k=3&seed=1",
  parameters: {
    n,
    ...family,
    ...bounds,
    k: optional(wholeNumber("How many formulas to draw.", 1n), 1n),
    seed: optional(wholeNumber("Makes the draw repeatable.", 0n, 2n ** 64n - 1n), undefined),
    ...spelling,
  },
  isRandom: (raw) => raw.seed === undefined,
  run(input, context): SampleResult {
    const { core, limits, buildTree } = context;
    const k = within(limits, "items", input.k, "k");
    const selection = selectionOf(input, context);
    const width = selection?.width ?? within(limits, "sample", input.n, "n");
    checkOutput(k, width, input, limits);
    const seed = input.seed ?? drawSeed();
    const next = selection
      ? drawWithin(selection, input.n, input.root, seed)
      : drawAny(context, familyOf(input), Number(input.n), input.root, seed);
    const formulas = core.collect(k, () => writeFormula(next(), input, buildTree));
    const exact = selection !== undefined || isExactSample(core, Number(input.n));
    return { n: input.n, seed, exact, formulas };
  },
  rows: ({ formulas }) => rowsOfValue(formulas),
  caveats: ({ exact }) => [!exact && "Not exactly uniform: for so large an n the draw rests on floating point."],
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [
      {
        json: named(
          "SampleResult",
          object({
            n: nField(),
            seed: digits("Gives the same formulas again."),
            exact: boolean("Whether the choice is exactly uniform. If not, it rests on floating point."),
            formulas: list(ref("Formula")),
          }),
        ),
      },
    ],
  };
}
