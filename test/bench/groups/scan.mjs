import { createEngine } from "integer-formulas";

import { nativePeer, time, timeNative } from "../measure.mjs";
import { growth, skipped, speedup } from "../report.mjs";

export const title = "Scans for hard numbers";

const LENGTH = 1e10;
const TABLE = 1e8;

/** A fresh engine each round, so its set-up is in the time. */
async function timeScan(gates, from, ones) {
  const scan = (engine) => {
    const { next } = engine.hard({ gates, ones, from, to: from + LENGTH - 1 });
    if (next !== null) throw new Error("The scan did not reach its end.");
  };
  return { ms: await time(5, scan, createEngine) };
}

// At record level, the threshold is the least that no smaller number needs.
export const sides = {
  near12: () => timeScan("+*", 1e12, 90),
  near13: () => timeScan("+*", 1e13, 97),
};

export function compare(side) {
  const near12 = side("near12");
  const work = "10^10 numbers from 10^12, `ones=90`";
  const peer = nativePeer("ones_table.c", "cc", ["-O3", "-march=native"]);
  if (peer) {
    const { ms, peakBytes } = timeNative(peer, [String(TABLE)], 3);
    speedup(work, "ones_table.c to 10^8, times 100", near12, { ms: (ms * LENGTH) / TABLE, peakBytes });
  } else skipped(work, "ones_table.c", "apt-get install gcc");
  growth("10^10 numbers from 10^13, `ones=97`", "the same from 10^12", side("near13"), near12);
}
