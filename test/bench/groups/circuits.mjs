import { createEngine } from "integer-formulas";

import { nativePeer, time, timeNative } from "../measure.mjs";
import { growth, skipped, speedup } from "../report.mjs";

export const title = "Shortest circuits and Goodstein sequences";

/** A fresh engine each round, so its set-up is in the time. */
async function timeProof(n, rounds) {
  let answer;
  const ms = await time(rounds, (engine) => (answer = engine.shortestCircuit(n, { gates: "+-*" })), createEngine);
  if (!answer.optimal) throw new Error("The answer was not proven.");
  return { ms, check: String(answer.steps) };
}

async function timeGoodstein(offset) {
  const engine = await createEngine();
  return { ms: await time(2001, () => engine.goodstein(4, { offset })) };
}

// The least numbers that need 10, 11 and 12 steps (A141414).
export const sides = {
  ten: () => timeProof(10267, 101),
  eleven: () => timeProof(74587, 11),
  twelve: () => timeProof(1015453, 3),
  sequence: async () => ({
    ms: await time(5, (engine) => engine.sequence("steps", { gates: "+-*", to: 10000 }), createEngine),
  }),
  nearPage: () => timeGoodstein(0),
  farPage: () => timeGoodstein(1e9),
};

export function compare(side) {
  const peer = nativePeer("programs.cpp", "c++", ["-O3", "-march=native", "-std=c++17"]);
  const ten = side("ten");
  const work = "Proving that 10,267 needs 10 steps, `+-*`";
  if (peer) {
    speedup(work, "programs.cpp", ten, timeNative(peer, ["10267"], 11));
    speedup("74,587 needs 11", "programs.cpp", side("eleven"), timeNative(peer, ["74587"], 1));
  } else skipped(work, "programs.cpp", "apt-get install g++");
  growth("1,015,453 needs 12", "our proof for 10,267", side("twelve"), ten);
  growth("`sequence/steps` to 10,000, `+-*`", "our proof for 10,267", side("sequence"), ten);
  growth("A page from term 10^9 of the sequence from 4", "the first page", side("farPage"), side("nearPage"));
}
