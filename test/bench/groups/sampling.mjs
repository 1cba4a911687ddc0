import { createEngine } from "integer-formulas";
import { time } from "../measure.mjs";
import { countsByRecurrence, sampleByLoadedDie } from "../peers/recurrence.mjs";
import { growth, speedup } from "../report.mjs";

export const title = "Sampling with + and *";

async function perSample(n, k, rounds, notation) {
  const engine = await createEngine();
  return { ms: (await time(rounds, (_, seed) => engine.sample(n, { gates: "add,mul", k, seed, notation }))) / k };
}

export const sides = {
  infix: () => perSample(1000, 1000, 21, "infix"),
  postfix: () => perSample(1000, 1000, 21, "postfix"),
  large: () => perSample(1e5, 1, 101, "infix"),
  huge: () => perSample(1e6, 1, 21, "infix"),
  async loadedDie() {
    const counts = countsByRecurrence(1000);
    return { ms: (await time(9, () => Array.from({ length: 20 }, () => sampleByLoadedDie(1000, counts)))) / 20 };
  },
};

export function compare(side) {
  const loadedDie = side("loadedDie");
  for (const notation of ["infix", "postfix"]) {
    speedup(
      `An exact sample at 1,000 as ${notation}, tables warm`,
      "the paper's method on BigInt",
      side(notation),
      loadedDie,
    );
  }
  growth("One sample at 10^6, tables warm", "one at 10^5", side("huge"), side("large"));
}
