import { requestRate } from "../client.mjs";
import { median } from "../measure.mjs";
import { throughput } from "../report.mjs";
import { bundleConstant, bundleWorker, serve } from "../workerd.mjs";

export const title = "Over HTTP";

const ROUNDS = 75;
const REQUESTS = 1024;

export async function compare() {
  const [ours, constant] = [await serve(bundleWorker()), await serve(bundleConstant())];
  const works = {
    "The count of 100, warm": () => "/v1/count/100",
    // The same work at URLs that the Worker does not remember.
    "The same, at a new URL each time": (index) =>
      `/v1/count/100?${"&".repeat(index % 32)}gates=ame${"&".repeat((index >> 5) % 32)}`,
  };
  for (const [work, pathOf] of Object.entries(works)) {
    const pairs = [];
    for (let round = -15; round < ROUNDS; round++) {
      const pair = [await requestRate(ours.port, REQUESTS, pathOf), await requestRate(constant.port, REQUESTS, pathOf)];
      if (round >= 0) pairs.push(pair);
    }
    const rates = [0, 1].map((which) => median(pairs.map((pair) => pair[which])));
    throughput(work, "a Worker that returns a constant", ...rates, median(pairs.map(([a, b]) => a / b)));
  }
  ours.stop();
  constant.stop();
}
