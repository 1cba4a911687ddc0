import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { createEngine } from "integer-formulas";
import { nativePeer, SCRATCH, time, timeNative } from "../measure.mjs";
import { distinctByRecurrence } from "../peers/distinct.mjs";
import { countsByRecurrence } from "../peers/recurrence.mjs";
import { growth, skipped, speedup } from "../report.mjs";
import { twoThreads } from "../threads.mjs";

export const title = "Counting with + and *";

const gates = "add,mul";
const checkOf = (count) => String(count % 1000000007n);

async function timeCount(rounds, count, prepare) {
  let last;
  const ms = await time(rounds, (prepared) => (last = count(prepared)), prepare);
  return { ms, check: checkOf(last) };
}

/** For work that is too long to warm up or repeat. */
function timeOnce(count) {
  const start = performance.now();
  const result = count();
  return { ms: performance.now() - start, check: checkOf(result) };
}

const table = (rounds, n) => () => timeCount(rounds, (engine) => engine.countTable(n, { gates })[n], createEngine);

/** The milliseconds for 10^9 units of a function of `peers/products.ts`. */
async function timeLoop(name) {
  const loop = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(`${SCRATCH}products.wasm`))).exports[name];
  return { ms: (1e9 / loop()) * (await time(100, loop)), moduleBytes: undefined };
}

export const sides = {
  smallTable: table(200, 1000),
  largeTable: table(5, 10_000),
  largerTable: table(3, 20_000),
  single: () => timeCount(15, (engine) => engine.count(10_000, { gates }).count, createEngine),
  async largeSingle() {
    const engine = await createEngine({ limits: { memory: 64e6 } });
    return timeOnce(() => engine.count(100_000, { gates }).count);
  },
  async rank() {
    const [formula] = (await createEngine()).sample(10_000, { gates, seed: 1 }).formulas;
    return timeCount(9, (engine) => engine.evaluate(formula, { gates }).rank, createEngine);
  },
  recurrence: () => timeCount(9, () => countsByRecurrence(1000)[1000]),
  distinct: () =>
    timeCount(
      15,
      (engine) => engine.sequence("count", { gates, distinct: true, to: 10_000 }).terms.at(-1),
      createEngine,
    ),
  distinctRecurrence: () => timeOnce(() => distinctByRecurrence(10_000, "+*").all[10_000]),
  ...Object.fromEntries(
    ["sums", "bareSums", "butterflies", "bareButterflies"].map((name) => [name, () => timeLoop(name)]),
  ),
};

function compareWithFlint(side, smallTable, single) {
  const flint = nativePeer("flint_count.c", "cc", ["-O2", "-lflint", "-lgmp"]);
  if (!flint) return skipped("Tables, and one count", "native FLINT", "apt-get install gcc libflint-dev");
  speedup("Fresh table to 1,000", "native FLINT", smallTable, timeNative(flint, ["1000"], 21));
  const large = timeNative(flint, ["10000"], 3);
  speedup("Fresh table to 10,000", "native FLINT", side("largeTable"), large);
  speedup("Fresh table to 20,000", "native FLINT", side("largerTable"), timeNative(flint, ["20000"], 1));
  speedup("One fresh count at 10,000", "native FLINT", single, large);
}

function compareWithBareLoops(side) {
  mkdirSync(SCRATCH, { recursive: true });
  const flags = ["-O3", "--noAssert", "--enable", "simd", "--runtime", "stub", "--use", "abort=", "--disableWarning"];
  const asc = `${process.cwd()}/node_modules/assemblyscript/bin/asc.js`;
  // From another folder, where the project's own entry is not added.
  const source = `${process.cwd()}/test/bench/peers/products.ts`;
  execFileSync(process.execPath, [asc, source, "-o", "products.wasm", ...flags, "112"], { cwd: SCRATCH });
  growth("10^9 products of the pointwise sums", "the SIMD products alone", side("sums"), side("bareSums"));
  growth("10^9 butterflies of the transform", "the SIMD products alone", side("butterflies"), side("bareButterflies"));
}

export function compare(side) {
  const smallTable = side("smallTable");
  const single = side("single");
  speedup("Fresh table to 1,000", "the recurrence on BigInt", smallTable, side("recurrence"));
  compareWithFlint(side, smallTable, single);
  growth("One fresh count at 100,000, within 64 MB", "one at 10,000", side("largeSingle"), single);
  twoThreads("count 100000 --gates add,mul");
  growth("The rank of a formula of 10,000", "one count", side("rank"), single);
  speedup("Distinct formulas to 10,000", "the recurrence on BigInt", side("distinct"), side("distinctRecurrence"));
  compareWithBareLoops(side);
}
