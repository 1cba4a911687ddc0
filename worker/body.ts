// Takes in a request's body as text, within the limit. A large one is expensive, and holds a lease on the memory.

import { InvalidInputError, withCommas } from "../wasm/lib/base/errors.ts";
import type { Exchange } from "./host.ts";
import { CHEAP, type Cost, costOf } from "./limits.ts";
import { HttpError } from "./problem.ts";
import { charge } from "./rate.ts";
import { Lease, withRoom } from "./room.ts";

/** A client that is still sending sees a refusal only if the rest is taken, up to a point. */
const MOST_DISCARDED_BYTES = 64_000_000;

function decoderFor(start: Uint8Array): TextDecoder {
  // UTF-16 shows in its byte-order mark, or in the zero byte beside the opening brace.
  const littleEndian = start[0] === 0xff || start[1] === 0;
  return new TextDecoder(littleEndian ? "utf-16le" : start[0] === 0xfe || start[0] === 0 ? "utf-16be" : "utf-8");
}

export class Body {
  /** Set if the body is large. The caller ends it. */
  lease: Lease | undefined;
  /** What the request has been charged for it. */
  cost: Cost = CHEAP;
  readonly #exchange: Exchange;
  /** Undefined once the lease is lost. */
  #parts: string[] | undefined = [];

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  async read(): Promise<string> {
    const reader = this.#exchange.request.body?.getReader();
    if (!reader) return "";
    try {
      return await this.#collect(reader);
    } catch (error) {
      this.#parts = undefined;
      this.lease?.end();
      await discard(reader);
      throw error;
    }
  }

  async #collect(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<string> {
    const declared = Number(this.#exchange.request.headers.get("content-length"));
    let decoder: TextDecoder | undefined;
    let bytes = 0;
    let characters = 0;
    let isWide = false;
    for (let chunk = await reader.read(); chunk.value; chunk = await reader.read()) {
      bytes += chunk.value.length;
      this.#checkSize(Math.max(bytes, declared));
      const cost = costOf("bodySize", Math.max(bytes, declared));
      if (cost > this.cost) await this.#pay(cost, declared || this.#exchange.host.limits.bodySize);
      this.lease?.renew();
      decoder ??= decoderFor(chunk.value);
      const part = decoder.decode(chunk.value, { stream: true });
      // One character past Latin-1 makes every character of the text take two bytes.
      isWide ||= /[\u0100-\uffff]/.test(part);
      characters += part.length;
      if (isWide) this.#checkSize(2 * characters);
      this.#parts?.push(part);
    }
    if (!this.#parts) throw new InvalidInputError("The body stalled for too long. Send it again.");
    return this.#parts.splice(0).join("");
  }

  #checkSize(bytes: number): void {
    const limit = this.#exchange.host.limits.bodySize;
    if (bytes <= limit) return;
    const remedy = "Send the formula in postfix notation, or use the integer-formulas library.";
    const detail = `The body is over the limit of ${withCommas(limit)} bytes. ${remedy}`;
    throw new HttpError("payload_too_large", detail, { limit, limitName: "bodySize" });
  }

  async #pay(cost: Cost, bytes: number): Promise<void> {
    await charge(this.#exchange, cost);
    this.cost = cost;
    this.lease ??= await withRoom(
      () =>
        new Lease(bytes, () => {
          this.#parts = undefined;
        }),
    );
  }
}

async function discard(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
  for (let bytes = 0; bytes < MOST_DISCARDED_BYTES; ) {
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk?.value) return;
    bytes += chunk.value.length;
  }
}
