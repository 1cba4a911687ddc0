// Watches an isolate's JavaScript memory through workerd's inspector.

import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Returns a function that ends the watch and gives the most bytes seen, in the heap and in buffers outside it. */
export async function watchHeap(port) {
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
  let watching = true;
  const watch = async () => {
    let most = 0;
    while (watching) {
      const { usedSize, embedderHeapUsedSize, backingStorageSize } = await ask("Runtime.getHeapUsage");
      most = Math.max(most, usedSize + embedderHeapUsedSize + backingStorageSize);
      await sleep(50);
    }
    socket.close();
    return most;
  };
  const done = watch();
  return () => {
    watching = false;
    return done;
  };
}
