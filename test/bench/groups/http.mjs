import { requestRate } from "../client.mjs";
import { median } from "../measure.mjs";
import { throughput } from "../report.mjs";
import { bundleConstant, bundleWorker, serve } from "../workerd.mjs";

export const title = "Over HTTP";

const ROUNDS = 75;
const REQUESTS = 1024;

/** The same work, at a new URL each time. */
const pathOf = (index) => `/v1/count/100?${"&".repeat(index % 32)}gates=ame${"&".repeat((index >> 5) % 32)}`;

/** Returns our share of the constant Worker's rate. */
export async function compare() {
  const [ours, constant] = [await serve(bundleWorker()), await serve(bundleConstant())];
  const pairs = [];
  for (let round = -15; round < ROUNDS; round++) {
    const pair = [await requestRate(ours.port, REQUESTS, pathOf), await requestRate(constant.port, REQUESTS, pathOf)];
    if (round >= 0) pairs.push(pair);
  }
  ours.stop();
  constant.stop();
  const rates = [0, 1].map((which) => median(pairs.map((pair) => pair[which])));
  const share = median(pairs.map(([a, b]) => a / b));
  throughput("The count of 100, warm", "a Worker that returns a constant", ...rates, share);
  return share;
}
