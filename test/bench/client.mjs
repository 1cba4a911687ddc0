// A load client on bare sockets, light enough that the server is what limits the rate.

import { connect } from "node:net";

/** Requests a second, over so many GETs of `pathOf(index)`. Needs each answer to be a 200 that comes in one piece. */
export async function requestRate(port, requests, pathOf, connections = 16) {
  let sent = 0;
  const run = () =>
    new Promise((resolve, reject) => {
      const next = () => {
        if (sent < requests) return socket.write(`GET ${pathOf(sent++)} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`);
        socket.destroy();
        resolve();
      };
      const callback = (_, buffer) => {
        const status = buffer.latin1Slice(9, 12);
        if (status === "200") next();
        else reject(new Error(`An answer had the status ${status}.`));
      };
      const socket = connect(
        { host: "127.0.0.1", port, noDelay: true, onread: { buffer: Buffer.alloc(65536), callback } },
        next,
      );
      socket.on("error", reject);
    });
  const start = performance.now();
  await Promise.all(Array.from({ length: connections }, run));
  return (1000 * requests) / (performance.now() - start);
}
