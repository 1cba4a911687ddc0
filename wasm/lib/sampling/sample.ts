import type { Core } from "../core/core.ts";
import type { Pointer } from "../core/exports.ts";
import { type Family, familyOf } from "../family.ts";
import { checkOutput, type WrittenFormula, writeFormula } from "../formula/write.ts";
import { family, n, spelling } from "../input/common.ts";
import { optional, wholeNumber } from "../input/parameter.ts";
import { within } from "../limits.ts";
import { declare } from "../operation.ts";
import { existingRoot } from "../root.ts";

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

export const sample = declare({
  paths: ["/v1/sample/:n"],
  help: "Formulas of n, drawn uniformly and independently.",
  example: "/v1/sample/12?k=3&seed=1",
  parameters: {
    n,
    ...family,
    k: optional(wholeNumber("How many formulas to draw.", 1n), 1n),
    seed: optional(wholeNumber("Makes the draw repeatable.", 0n, 2n ** 64n - 1n), undefined),
    ...spelling,
  },
  isRandom: (raw) => raw.seed === undefined,
  run(input, { core, limits, buildTree }): SampleResult {
    const { wasm } = core;
    const n = within(limits, "sample", input.n, "n");
    const k = within(limits, "items", input.k, "k");
    checkOutput(k, n, input, limits);
    const family = familyOf(input);
    const root = existingRoot(core, family, n, input.root);
    const seed = input.seed ?? drawSeed();
    const sampler = wasm.startSamples(weightsFor(core, family, n, limits.sample), n, root, seed, 0);
    const formulas = core.collect(k, () => writeFormula(core.formula(wasm.nextSample(sampler)), input, buildTree));
    return { n: input.n, seed, exact: Boolean(wasm.isExactSample(n)), formulas };
  },
});
