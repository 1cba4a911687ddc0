import { NoFormulaError } from "../base/errors.ts";
import { type Family, familyOf, type GateName } from "../base/family.ts";
import { within } from "../base/limits.ts";
import type { FormulaSource, Selection } from "../counting/selection.ts";
import type { Pointer } from "../module/bindings.generated.ts";
import type { Core } from "../module/core.ts";
import { rootToken } from "../syntax/tokens.ts";
import { checkOutput, type WrittenFormula, writeFormula } from "../syntax/write/write.ts";
import { type Context, declare } from "./declaration/operation.ts";
import { bounds, selectionOf } from "./parameters/bounds.ts";
import { family, n, spelling } from "./parameters/common.ts";
import { optional, wholeNumber } from "./parameters/parameter.ts";
import { existingRoot } from "./parameters/root.ts";

export interface SampleResult<Formula = WrittenFormula> {
  n: bigint;
  /** Gives the same formulas again. */
  seed: bigint;
  /** Whether the choice is exactly uniform; if not, it rests on floating point. */
  exact: boolean;
  formulas: Formula[];
}

/** Below 2^53, so that a client which reads it as a float still gets the same formulas. */
function drawSeed(): bigint {
  return crypto.getRandomValues(new BigUint64Array(1))[0] >> 11n;
}

function weightsFor(core: Core, family: Family, n: number, most: number): Pointer {
  const { wasm } = core;
  return core.table(`weights ${family}`, n, most, (reach) =>
    wasm.weightsResult(core.finish(wasm.stepWeights, wasm.startWeights(family, reach))),
  );
}

function drawAny(
  { core, limits }: Context,
  family: Family,
  n: number,
  root: GateName | undefined,
  seed: bigint,
): FormulaSource {
  const { wasm } = core;
  const token = existingRoot(core, family, n, root);
  const sampler = wasm.startSamples(weightsFor(core, family, n, limits.sample), n, token, seed, 0);
  return () => core.formula(wasm.nextSample(sampler));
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
    const exact = selection !== undefined || Boolean(core.wasm.isExactSample(Number(input.n)));
    return { n: input.n, seed, exact, formulas };
  },
});
