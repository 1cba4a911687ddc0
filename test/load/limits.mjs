// Time and memory of the dearest requests.

import { setTimeout as sleep } from "node:timers/promises";
import { limitsOf } from "../../worker/limits.ts";
import { median } from "../bench/measure.mjs";
import { figure, megabytes } from "../bench/report.mjs";
import { serve } from "../bench/workerd.mjs";
import { CASES, requestOf } from "./cases.mjs";
import { freePort, watchHeap } from "./heap.mjs";
import { demand, send, sendTimed, table } from "./send.mjs";

/** What the module's cap leaves of 128 MB, less the young generation and the buffers outside the heap. */
const HEAP_MEGABYTES = 40;
const names = Object.keys(CASES).filter((name) => name.match(process.env.CASES ?? ""));
const outcome = ({ bytes, limitName }) => (limitName ? `422 \`${limitName}\`` : `${figure(bytes / 1000)} kB`);

async function onColdIsolate(bundle, plan, name, share) {
  const server = await serve(bundle, { vars: { PLAN: plan }, heapMegabytes: HEAP_MEGABYTES });
  // The runtime's own first-request work is no part of the Worker's CPU time.
  await fetch(`${server.origin}/v1`).then((response) => response.text());
  const before = server.residentBytes();
  const answer = await sendTimed(server, requestOf(name, limitsOf(plan), share));
  // The log follows the answer.
  await sleep(20);
  const measured = { ...answer, moduleBytes: server.moduleBytes(), growth: server.peakBytes() - before };
  server.stop();
  return measured;
}

export async function atThePaidLimits(bundle) {
  const row = table("Each route at its limit, on a cold isolate", [
    "Request",
    "CPU ms",
    "At a tenth",
    "Module MB",
    "Process grew, MB",
    "Answer",
  ]);
  for (const name of names) {
    const [full, tenth] = [
      await onColdIsolate(bundle, "paid", name, 1),
      await onColdIsolate(bundle, "paid", name, 0.1),
    ];
    row(
      name,
      figure(full.cpuMs),
      figure(tenth.cpuMs),
      megabytes(full.moduleBytes),
      megabytes(full.growth),
      outcome(full),
    );
    demand(full.cpuMs < 10_000, `${name} took over a third of the paid plan's 30 s`);
  }
}

export async function atTheFreeLimits(bundle) {
  const row = table("Each route at the free plan's limit, on a cold isolate", ["Request", "CPU ms", "Answer"]);
  for (const name of names) {
    const runs = [];
    for (let run = 0; run < 3; run++) runs.push(await onColdIsolate(bundle, "free", name, 1));
    row(name, figure(median(runs.map(({ cpuMs }) => cpuMs))), outcome(runs[0]));
  }
}

export async function inOneIsolate(bundle) {
  const limits = limitsOf("paid");
  const inspectorPort = await freePort();
  const server = await serve(bundle, { heapMegabytes: HEAP_MEGABYTES, inspectorPort });
  const stopWatching = await watchHeap(inspectorPort);
  const requests = names.map((name) => requestOf(name, limits, 1));
  const families = ["a", "am", "ae", "ame"].flatMap((gates) => [`gates=${gates}`, `gates=${gates}&lopsided`]);
  const tables = families
    .flatMap((family) => [`/v1/formulas/10000?${family}`, `/v1/sample/1e6?${family}`])
    .map((path) => ({ path }));
  const queue = [...requests, ...tables, ...requests.toReversed()];
  const count = queue.length;
  const client = async () => {
    while (queue.length > 0) await send(server, queue.shift());
  };
  await Promise.all(Array.from({ length: 6 }, client));
  const held = await stopWatching();
  const moduleBytes = server.moduleBytes();
  const title = `All of them in one isolate, six at a time, with its heap capped at ${HEAP_MEGABYTES} MiB`;
  const row = table(title, ["Requests", "Module MB", "JavaScript at its most, garbage included, MB", "Together"]);
  row(count, megabytes(moduleBytes), megabytes(held), megabytes(moduleBytes + held));
  demand(moduleBytes <= 80e6, "the module passed 80 MB");
  demand(moduleBytes + held <= 128e6, "the isolate passed 128 MB");
  server.stop();
}
