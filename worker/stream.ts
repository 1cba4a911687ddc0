// Sends a large answer a piece at a time, as the client takes it. If the client stalls and the memory is
// wanted, the answer is dropped, and worked out again should the client come back.

import { jsonPieces, roughSize, textPieces } from "../wasm/lib/base/json.ts";
import { TextAnswer } from "../wasm/lib/operations/declaration/operation.ts";
import { fromText } from "../wasm/lib/syntax/text.ts";
import { Lease, withRoom } from "./room.ts";

const PATIENCE_MS = 1_000;
/** When the answer cannot be had again, so that losing it cuts the response short. */
const LAST_PATIENCE_MS = 20_000;
/** Each repeat is CPU time of the same request. */
const MOST_REPEATS = 2;

export class AnswerStream implements UnderlyingDefaultSource<Uint8Array> {
  readonly #repeat: (() => unknown) | undefined;
  #repeatsLeft: number;
  #pieces: Iterator<string> | undefined;
  #lease: Lease | undefined;
  #sent = 0;

  /** `repeat` gives the same result again. */
  constructor(result: unknown, repeat: (() => unknown) | undefined) {
    this.#repeat = repeat;
    this.#repeatsLeft = repeat ? MOST_REPEATS : 0;
    this.#hold(result);
  }

  async pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    if (!this.#pieces) await this.#resume();
    this.#lease?.renew();
    const piece = this.#pieces?.next();
    if (piece && !piece.done) {
      this.#sent++;
      controller.enqueue(fromText(piece.value));
      return;
    }
    this.cancel();
    controller.close();
  }

  cancel(): void {
    this.#lease?.end();
    this.#pieces = undefined;
  }

  #hold(result: unknown): void {
    const pieces = result instanceof TextAnswer ? textPieces(result.text) : jsonPieces(result);
    for (let skipped = 0; skipped < this.#sent; skipped++) pieces.next();
    this.#pieces = pieces;
    this.#lease = new Lease(roughSize(result), this.#repeatsLeft > 0 ? PATIENCE_MS : LAST_PATIENCE_MS, () =>
      this.cancel(),
    );
  }

  async #resume(): Promise<void> {
    if (this.#repeatsLeft-- === 0) throw new Error("The client stalled for too long, so its answer was cut short.");
    await withRoom(() => this.#hold(this.#repeat?.()));
  }
}
