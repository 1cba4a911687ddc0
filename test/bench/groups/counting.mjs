import { createEngine } from "integer-formulas";
import { nativePeer, time, timeNative } from "../measure.mjs";
import { countsByRecurrence } from "../peers/recurrence.mjs";
import { skipped, speedup } from "../report.mjs";

export const title = "Counting with + and *";

async function timeCount(rounds, count, prepare) {
  let last;
  const ms = await time(rounds, (prepared) => (last = count(prepared)), prepare);
  return { ms, check: String(last % 1000000007n) };
}

const gates = "add,mul";
export const sides = {
  smallTable: () => timeCount(200, (engine) => engine.countTable(1000, { gates })[1000], createEngine),
  largeTable: () => timeCount(5, (engine) => engine.countTable(10000, { gates })[10000], createEngine),
  single: () => timeCount(9, (engine) => engine.count(10000, { gates }).count, createEngine),
  recurrence: () => timeCount(9, () => countsByRecurrence(1000)[1000]),
};

export function compare(side) {
  const smallTable = side("smallTable");
  speedup("Fresh table to 1,000", "the recurrence on BigInt", smallTable, side("recurrence"));
  const flint = nativePeer("flint_count.c", "cc", ["-O2", "-lflint", "-lgmp"]);
  if (!flint) return skipped("Tables, and one count", "native FLINT", "apt-get install gcc libflint-dev");
  speedup("Fresh table to 1,000", "native FLINT", smallTable, timeNative(flint, ["1000"], 21));
  const large = timeNative(flint, ["10000"], 3);
  speedup("Fresh table to 10,000", "native FLINT", side("largeTable"), large);
  speedup("One fresh count at 10,000", "native FLINT", side("single"), large);
}
