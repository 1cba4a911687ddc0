// From starting the runtime to the first answer, ours beside a constant Worker's.

import { requestRate } from "../bench/client.mjs";
import { median } from "../bench/measure.mjs";
import { figure } from "../bench/report.mjs";
import { bundleConstant, serve } from "../bench/workerd.mjs";
import { margin, table } from "./send.mjs";

const STARTS = 41;
const MOST_SHARE = 0.32;

async function firstAnswer(bundle) {
  const server = await serve(bundle);
  await requestRate(server.port, 1, () => "/v1/count/40", 1);
  const times = { elapsed: performance.now() - server.started, CPU: server.cpuMs() };
  server.stop();
  return times;
}

export async function coldStart(bundle) {
  const constant = bundleConstant();
  const pairs = [];
  for (let start = 0; start < STARTS; start++) pairs.push([await firstAnswer(bundle), await firstAnswer(constant)]);
  const row = table("First answer from a cold start: the count of 40", [
    "Time",
    "Ours, ms",
    "A constant Worker's, ms",
    "Later by, ms",
  ]);
  const [[, peer, later]] = ["elapsed", "CPU"].map((time) => {
    const picks = [(ours) => ours, (_, peer) => peer, (ours, peer) => ours - peer];
    const medians = picks.map((pick) => median(pairs.map(([ours, peer]) => pick(ours[time], peer[time]))));
    row(time, ...medians.map(figure));
    return medians;
  });
  const measured = `${figure(later)} ms (${figure((100 * later) / peer)}%)`;
  margin(
    "Cold start on the paid plan, later than a constant Worker",
    measured,
    `${100 * MOST_SHARE}%`,
    later <= MOST_SHARE * peer,
  );
}
