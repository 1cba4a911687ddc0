// From starting the runtime to the first answer, ours beside a constant Worker's.

import { requestRate } from "../bench/client.mjs";
import { median } from "../bench/measure.mjs";
import { figure } from "../bench/report.mjs";
import { bundleConstant, serve } from "../bench/workerd.mjs";
import { table } from "./send.mjs";

const STARTS = 41;

async function firstAnswerMs(bundle) {
  const server = await serve(bundle);
  await requestRate(server.port, 1, () => "/v1/count/40", 1);
  const ms = performance.now() - server.started;
  server.stop();
  return ms;
}

export async function coldStart(bundle) {
  const constant = bundleConstant();
  const pairs = [];
  for (let start = 0; start < STARTS; start++) pairs.push([await firstAnswerMs(bundle), await firstAnswerMs(constant)]);
  const medians = [([ours]) => ours, ([, peer]) => peer, ([ours, peer]) => ours - peer].map((pick) =>
    median(pairs.map(pick)),
  );
  table("First answer from a cold start: the count of 40", ["Ours, ms", "A constant Worker's, ms", "Later by, ms"])(
    ...medians.map(figure),
  );
}
