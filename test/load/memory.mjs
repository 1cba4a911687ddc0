// The isolate's peak memory while it serves the most expensive requests, several at a time.
//
// The figure is how far the kernel's high-water mark for the process rises above a constant Worker's memory. So it
// misses no moment, and it counts the module, the heap, buffers, garbage and compiled code. workerd has no limit that
// would make it collect garbage, as Cloudflare's has, so the heap is capped, and the process dies if that is too little.

import { limitsOf } from "../../worker/limits.ts";
import { megabytes } from "../bench/report.mjs";
import { bundleConstant, serve } from "../bench/workerd.mjs";
import { CHOSEN, requestOf } from "./cases.mjs";
import { margin, send, table } from "./send.mjs";

export const HEAP_MEGABYTES = Number(process.env.HEAP ?? 20);
const MOST_BYTES = 100e6;
const CLIENTS = 6;

async function baseline() {
  const server = await serve(bundleConstant(), { heapMegabytes: HEAP_MEGABYTES });
  await send(server, { path: "/" });
  const bytes = server.residentBytes();
  server.stop();
  return bytes;
}

export async function inOneIsolate(bundle) {
  const limits = limitsOf("paid");
  const before = await baseline();
  const server = await serve(bundle, { heapMegabytes: HEAP_MEGABYTES });
  // The tables come first, so that all else finds the module's memory at its cap.
  const tables = ["a", "am", "ae", "ame"].flatMap((gates) => [
    { path: `/v1/formulas/${limits.formulas}?gates=${gates}&limit=1` },
    { path: `/v1/sample/${limits.sample}?gates=${gates}&lopsided` },
  ]);
  const queue = [...tables, ...CHOSEN.map((name) => requestOf(name, limits))];
  const count = queue.length;
  const client = async () => {
    while (queue.length > 0) {
      const r = queue.shift();
      await send(server, r);
      if (process.env.V)
        console.log(
          megabytes(server.residentBytes() - before),
          megabytes(server.peakBytes() - before),
          r.path.slice(0, 60),
        );
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  const peak = server.peakBytes() - before;
  const title = `All of them in one isolate, ${CLIENTS} at a time, with its heap capped at ${HEAP_MEGABYTES} MiB`;
  table(title, ["Requests", "Module MB", "Peak MB"])(count, megabytes(server.moduleBytes()), megabytes(peak));
  server.stop();
  margin(
    "Peak memory, with several of the most expensive requests in flight",
    `${megabytes(peak)} MB`,
    "100 MB",
    peak <= MOST_BYTES,
  );
}
