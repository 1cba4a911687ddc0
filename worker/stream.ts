// Sends a large answer a piece at a time, each made as the client takes it.

import { jsonPieces, roughSize, textPieces } from "../wasm/lib/base/json.ts";
import { TextAnswer } from "../wasm/lib/operations/declaration/operation.ts";
import { fromText } from "../wasm/lib/syntax/text.ts";
import { Lease } from "./room.ts";

export function streamOf(result: unknown): ReadableStream<Uint8Array> {
  return new ReadableStream(new Pieces(result), { highWaterMark: 0 });
}

class Pieces implements UnderlyingDefaultSource<Uint8Array> {
  /** Undefined once the lease is lost. */
  #pieces: Iterator<string> | undefined;
  readonly #lease: Lease;

  constructor(result: unknown) {
    this.#pieces = result instanceof TextAnswer ? textPieces(result.text) : jsonPieces(result);
    this.#lease = new Lease(roughSize(result).heldBytes, () => this.cancel());
  }

  pull(controller: ReadableStreamDefaultController<Uint8Array>): void {
    if (!this.#pieces) throw new Error("The client stalled while others waited, so its answer was broken off.");
    this.#lease.renew();
    const piece = this.#pieces.next();
    if (piece.done) {
      this.cancel();
      controller.close();
    } else controller.enqueue(fromText(piece.value));
  }

  cancel(): void {
    this.#lease.end();
    this.#pieces = undefined;
  }
}
