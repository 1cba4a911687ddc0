// Watches an isolate's memory. Each watcher returns a function that ends the watch and gives the most bytes seen.

import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const INTERVAL_MS = 25;

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function watch(read) {
  let watching = true;
  const done = (async () => {
    let most = 0;
    for (; watching; await sleep(INTERVAL_MS)) most = Math.max(most, await read());
    return Math.max(most, await read());
  })();
  return () => {
    watching = false;
    return done;
  };
}

/** What workerd's own allocator holds. It never gives pages back, and unlike V8 it maps them with swap reserved. */
function allocatorBytes(pid) {
  const mappings = readFileSync(`/proc/${pid}/smaps`, "utf8").matchAll(/^Anonymous: +(\d+).*?^VmFlags:(.*?)$/gms);
  return [...mappings].reduce(
    (bytes, [, kilobytes, flags]) => bytes + (flags.includes("nr") ? 0 : 1024 * kilobytes),
    0,
  );
}

/**
 * The pages that V8 maps: the module's memory, the heap with its garbage, compiled code and our large buffers.
 * The kernel's high-water mark misses no moment, and is set back after each reading.
 */
export function watchPages(server) {
  let allocator = allocatorBytes(server.pid);
  let process = 0;
  const stop = watch(() => {
    const [peak, before] = [server.peakBytes(), allocator];
    writeFileSync(`/proc/${server.pid}/clear_refs`, "5");
    allocator = allocatorBytes(server.pid);
    process = Math.max(process, peak);
    return peak - before;
  });
  return async () => ({ pages: await stop(), process });
}

/** All buffers, as the inspector counts them between two turns of work, except while `isPaused`; and with the heap, always. */
export async function watchBuffers(port, isPaused) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/main`);
  await once(socket, "open");
  let id = 0;
  const ask = async (method) => {
    socket.send(JSON.stringify({ id: ++id, method }));
    while (true) {
      const [{ data }] = await once(socket, "message");
      if (JSON.parse(data).id === id) return JSON.parse(data).result;
    }
  };
  let between = 0;
  const stop = watch(async () => {
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await ask("Runtime.getHeapUsage");
    between = Math.max(between, usedSize + embedderHeapUsedSize + backingStorageSize);
    return isPaused() ? 0 : backingStorageSize;
  });
  return async () => ({ buffers: await stop().finally(() => socket.close()), between });
}
