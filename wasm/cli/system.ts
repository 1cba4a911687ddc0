// Blocking calls on file descriptors. They keep memory bounded when the other end of a pipe is slow, and they
// spare each run the loading of Node's streams.

import type { Hash } from "node:crypto";

// An `import` of node:fs reads every getter on it, which loads the streams after all.
export const fs = process.getBuiltinModule("node:fs");

const PAUSE_MS = 1;

export function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

/** Another process may have made a shared descriptor non-blocking. */
export function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

export function newHash(): Hash {
  return process.getBuiltinModule("node:crypto").createHash("sha256");
}
