import fc from "fast-check";
import { createEngine } from "integer-formulas";

import { madeAs, SHAPES } from "../../support/shapes.js";
import { median } from "../measure.mjs";
import { figure, tally } from "../report.mjs";

export const title = "Shortest formulas with ^";

const OF_EACH_SHAPE = 20;
const NEAR_A_TRILLION = fc.sample(fc.noBias(fc.bigInt(5n * 10n ** 11n, 10n ** 12n)), { numRuns: 12, seed: 1 });

/** The answers at the default effort, each number given by its digits, and the median time of one. */
function answersTo(engine, numbers) {
  const times = [];
  const answers = numbers.map((n) => {
    const start = performance.now();
    const answer = engine.shortest(n);
    times.push(performance.now() - start);
    return answer;
  });
  return { answers, ms: median(times), slowestMs: Math.max(...times) };
}

export const sides = {
  async shapes() {
    const engine = await createEngine();
    const table = engine.onesTable(60);
    const made = SHAPES.flatMap((shape) =>
      Array.from({ length: OF_EACH_SHAPE }, (_, seed) => madeAs(shape, seed, table)),
    );
    const { answers, ...times } = answersTo(
      engine,
      made.map(({ n }) => n),
    );
    return { ...times, met: answers.filter(({ ones }, index) => ones <= made[index].ones).length, count: made.length };
  },
  async random() {
    const { answers, ...times } = answersTo(await createEngine(), NEAR_A_TRILLION);
    const ones = answers.map((answer) => answer.ones);
    const met = answers.filter(({ optimal }) => optimal).length;
    return { ...times, met, count: answers.length, ones: `${Math.min(...ones)} to ${Math.max(...ones)}` };
  },
};

export function compare(side) {
  const shapes = side("shapes");
  tally(`Numbers of ${SHAPES.length} shapes, exponents to 60`, "the formula that made them", shapes, "as short");
  const random = side("random");
  tally(
    `Random numbers near 10^12: ${random.ones} ones, the slowest in ${figure(random.slowestMs)} ms`,
    "–",
    random,
    "proven",
  );
}
