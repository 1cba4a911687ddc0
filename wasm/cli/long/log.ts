// Printed text that a checkpoint keeps beside itself. It only grows, so saving costs no more as a run goes on.

import { fs, newHash } from "../system.ts";

/** How much of a log counts. A killed run may have written more, which the next writes over. */
export interface LogMark {
  bytes: number;
  sha256: string;
}

const CHUNK_BYTES = 1 << 20;

export class Log {
  readonly #path: string;
  readonly #hash = newHash();
  #bytes = 0;
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  /** Whether the file still holds what was marked. */
  resume({ bytes, sha256 }: LogMark): boolean {
    if (bytes > 0 && !fs.existsSync(this.#path)) return false;
    this.#bytes = bytes;
    this.replay((chunk) => this.#hash.update(chunk));
    return this.flush().sha256 === sha256;
  }

  replay(take: (chunk: Uint8Array) => void): void {
    for (let at = 0; at < this.#bytes; at += CHUNK_BYTES) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, this.#bytes - at));
      take(chunk.subarray(0, fs.readSync(this.#open(), chunk, 0, chunk.length, at)));
    }
  }

  append(text: string): void {
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length; )
      at += fs.writeSync(this.#open(), bytes, at, bytes.length - at, this.#bytes + at);
    this.#hash.update(bytes);
    this.#bytes += bytes.length;
  }

  flush(): LogMark {
    if (this.#descriptor !== undefined) fs.fsyncSync(this.#descriptor);
    return { bytes: this.#bytes, sha256: this.#hash.copy().digest("hex") };
  }

  #open(): number {
    this.#descriptor ??= fs.openSync(this.#path, this.#bytes > 0 ? "r+" : "w+");
    return this.#descriptor;
  }
}
