import { createEngine } from "integer-formulas";
import { time } from "../measure.mjs";
import { graphByStrings } from "../peers/graph.mjs";
import { sizesByRecurrence } from "../peers/sizes.mjs";
import { speedup } from "../report.mjs";

export const title = "Sizes, signed formulas, circuits and the arithmeticahedron";

async function timeChecked(rounds, work, prepare) {
  let check;
  const ms = await time(rounds, (prepared) => (check = work(prepared)), prepare);
  return { ms, check: String(check) };
}

const figures = ({ vertices, edges }) => [vertices, edges];

export const sides = {
  freshSizes: () => timeChecked(21, (engine) => Object.values(engine.sizes(200).sizes), createEngine),
  recurrence: () => timeChecked(1, () => sizesByRecurrence(200)[200].filter((count) => count > 0n)),
  freshGraph: () => timeChecked(41, (engine) => figures(engine.graph(11)), createEngine),
  strings: () => timeChecked(5, () => figures(graphByStrings(11))),
};

export function compare(side) {
  speedup("Fresh sizes at 200", "the two-index recurrence on BigInt", side("freshSizes"), side("recurrence"));
  speedup("G(11), vertices and edges", "strings and a Map", side("freshGraph"), side("strings"));
}
