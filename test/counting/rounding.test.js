// What `errorBound: "proven"` rests on. In use, ten guard digits hide a wrong bound, so here there are none.

import { expect, test } from "vitest";
import { chooseLimits } from "../../dist/lib/base/limits.js";
import { roundEstimate } from "../../dist/lib/counting/constants/estimate.js";
import { roundConstants } from "../../dist/lib/counting/constants/growth.js";
import { plainSingularity } from "../../dist/lib/counting/constants/plain.js";
import { roundRatios } from "../../dist/lib/counting/constants/ratio.js";
import { settle } from "../../dist/lib/counting/constants/settle.js";
import { Core } from "../../dist/lib/module/core.js";
import { coreModule, familyBits } from "../support/module.js";
import { GATE_SETS, range } from "../support/naive.js";
import { refusal } from "../support/refusal.js";

const limits = chooseLimits();
const core = new Core(coreModule, limits);
const workspace = { core, limits };
const FAMILY = familyBits({ gates: "+*^" });

test.each(GATE_SETS)("with %s, r and c are within the error that is claimed for them", (gates) => {
  const sharp = plainSingularity(core, familyBits({ gates }), 700);
  for (const digits of [...range(1, 80), 150, 300]) {
    const rough = plainSingularity(core, familyBits({ gates }), digits);
    const { fixed, error } = rough;
    expect(error * 10n ** BigInt(digits)).toBeLessThanOrEqual(fixed.one);
    for (const name of ["r", "c"]) {
      const off = fixed.over(rough[name], fixed.from(sharp.fixed, sharp[name])) - fixed.one;
      expect(off < 0n ? -off : off, `${name} to ${digits} digits`).toBeLessThan(error);
    }
  }
});

test.each([
  ["constants", (singularity) => roundConstants(singularity, 10)],
  ["estimates", (singularity) => roundEstimate(singularity, 10n ** 6n)],
  ["ratios", (singularity) => roundRatios(singularity, workspace, FAMILY, 200, 200)],
])("%s are right or withheld, wherever within their error r and c lie", (_, round) => {
  const sharp = plainSingularity(core, FAMILY, 40);
  const { fixed } = sharp;
  const answers = range(25, 60).flatMap((bits) => {
    const error = fixed.one >> BigInt(bits);
    const moved = (value, sign) => value + (sign * fixed.times(value, error) * 99n) / 100n;
    return [1n, -1n].flatMap((up) =>
      [1n, -1n].map((alsoUp) =>
        JSON.stringify(round({ fixed, r: moved(sharp.r, up), c: moved(sharp.c, alsoUp), error })),
      ),
    );
  });
  expect(new Set(answers)).toEqual(new Set([undefined, JSON.stringify(round(sharp))]));
});

test("a rounding in doubt gets better constants, and at last a refusal", () => {
  const needing =
    (digits) =>
    ({ fixed, error }) =>
      error * 10n ** digits < fixed.one ? "rounded" : undefined;
  expect(settle(workspace, FAMILY, 10, needing(50n))).toBe("rounded");
  expect(refusal(() => settle(workspace, FAMILY, 10, needing(500n))).message).toContain("too near a tie");
});
