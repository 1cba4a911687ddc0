// Shares the isolate's JavaScript memory among the bodies and answers that are in flight.
//
// Work is synchronous, so only one request at a time needs working memory, but any number may be waiting on
// a slow client. Each of those holds a lease, and dear work starts only while the leases are few. A lease whose
// client has stalled is taken back. That also clears up after a client that has gone, of which the runtime
// does not always tell.

import { HttpError } from "./problem.ts";

/** Dear work starts only below this, so leases come to at most this and one more. */
const MOST_LEASED_BYTES = 8_000_000;
const POLL_MS = 20;
const LONGEST_WAIT_MS = 30_000;

const leases = new Set<Lease>();

export class Lease {
  bytes: number;
  readonly #patience: number;
  readonly #onLoss: () => void;
  #idleMs = 0;
  #checkedAt = Date.now();

  /** `onLoss` must let go of the memory. It runs in another request, so it may not touch this one's streams. */
  constructor(bytes: number, patienceMs: number, onLoss: () => void) {
    this.bytes = bytes;
    this.#patience = patienceMs;
    this.#onLoss = onLoss;
    leases.add(this);
  }

  renew(): void {
    this.#idleMs = 0;
  }

  end(): void {
    leases.delete(this);
  }

  takeBackIfStalled(): void {
    // Time in which another request held the isolate is no fault of this client's.
    this.#idleMs += Math.min(Date.now() - this.#checkedAt, 2 * POLL_MS);
    this.#checkedAt = Date.now();
    if (this.#idleMs < this.#patience) return;
    this.end();
    this.#onLoss();
  }
}

function leasedBytes(own?: Lease): number {
  let bytes = 0;
  for (const lease of leases) if (lease !== own) bytes += lease.bytes;
  return bytes;
}

/** Calls `start` when there is room, in the same turn, so that nothing else takes the room first. */
export async function withRoom<Result>(start: () => Result, own?: Lease): Promise<Result> {
  // Polls, since a request may not wait on a promise that belongs to another one.
  for (let waited = 0; leasedBytes(own) > MOST_LEASED_BYTES; waited += POLL_MS) {
    if (waited >= LONGEST_WAIT_MS) {
      throw new HttpError("rate_limited", "Too many large answers are being sent. Try again shortly.", {
        retryAfter: 5,
      });
    }
    await new Promise((resume) => setTimeout(resume, POLL_MS));
    own?.renew();
    for (const lease of leases) lease.takeBackIfStalled();
  }
  return start();
}
