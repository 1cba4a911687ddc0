import { execFileSync } from "node:child_process";
import { createEngine } from "integer-formulas";
import { time } from "../measure.mjs";
import { graphByStrings } from "../peers/graph.mjs";
import { sizesByRecurrence } from "../peers/sizes.mjs";
import { megabytes, speedup } from "../report.mjs";

export const title = "Sizes, signed formulas, circuits and the arithmeticahedron";

async function timeChecked(rounds, work, prepare) {
  let check;
  const ms = await time(rounds, (prepared) => (check = work(prepared)), prepare);
  return { ms, check: String(check) };
}

const figures = ({ vertices, edges }) => [vertices, edges];
const leftComb = (ones) => `1${"1+".repeat(ones - 1)}`;
const rightComb = (ones) => "1".repeat(ones) + "+".repeat(ones - 1);

/** Work that has to run into this limit. */
const spending = (limitName, work) => (engine, limits) => {
  try {
    work(engine, limits);
  } catch (error) {
    if (error.limitName === limitName) return;
    throw error;
  }
  throw new Error(`${limitName} was not reached`);
};

const AT_THE_LIMITS = {
  sizes: (engine, limits) => engine.sizes(limits.sizes),
  sizesWork: spending("sizesWork", (engine, limits) =>
    engine.sample(limits.sizes, { maxSize: 400, k: limits.items, seed: 1 }),
  ),
  signedLeaves: (engine, limits) => engine.sample(limits.signedLeaves, { signed: true, k: limits.items, seed: 1 }),
  signedCensus: (engine, limits) =>
    engine.sample(1, { signed: true, maxSize: 2 * limits.signedCensus + 1, k: limits.items, seed: 1 }),
  circuitSize: (engine, limits) => engine.circuit(leftComb(limits.circuitSize)),
  graph: (engine, limits) => engine.graph(limits.graph),
  diameter: (engine, limits) => engine.graph(limits.diameter, { diameter: true }),
  "formulaSize (neighbors)": (engine, limits) => engine.neighbors(rightComb(limits.formulaSize / 2)),
  walkFormulas: spending("walkFormulas", (engine) =>
    engine.walk(leftComb(30), { to: rightComb(30), rules: "associate" }),
  ),
};

/** Read in a process of its own, so that loading TypeScript is no part of the peak memory here. */
function edgeLimits() {
  const source = new URL("../../../worker/limits/edge.ts", import.meta.url);
  const script = `import("${source}").then(({ EDGE_LIMITS }) => console.log(JSON.stringify(EDGE_LIMITS)))`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script]));
}

async function timeOnce(work) {
  const limits = edgeLimits();
  const engine = await createEngine({ limits });
  const start = performance.now();
  work(engine, limits);
  return { ms: performance.now() - start };
}

export const sides = {
  freshSizes: () => timeChecked(21, (engine) => Object.values(engine.sizes(200).sizes), createEngine),
  recurrence: () => timeChecked(1, () => sizesByRecurrence(200)[200].filter((count) => count > 0n)),
  freshGraph: () => timeChecked(41, (engine) => figures(engine.graph(11)), createEngine),
  strings: () => timeChecked(5, () => figures(graphByStrings(11))),
  ...Object.fromEntries(Object.entries(AT_THE_LIMITS).map(([name, work]) => [name, () => timeOnce(work)])),
};

export function compare(side) {
  speedup("Fresh sizes at 200", "the two-index recurrence on BigInt", side("freshSizes"), side("recurrence"));
  speedup("G(11), vertices and edges", "strings and a Map", side("freshGraph"), side("strings"));
  for (const name of Object.keys(AT_THE_LIMITS)) {
    const { ms, moduleBytes, peakBytes } = side(name);
    const cells = [`At the edge's ${name}`, "–", `${Math.round(ms)} ms`, "–", "–", megabytes(moduleBytes)];
    console.log(`| ${cells.join(" | ")} | ${megabytes(peakBytes)} / – |`);
  }
}
