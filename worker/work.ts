// Runs an operation with its work metered. A request is first tried as a cheap one. The moment that it would
// pass a limit of the free plan it is stopped, and starts again once the rate limiter and the memory allow.

import { FormulaError, LimitExceededError } from "../wasm/lib/base/errors.ts";
import { type LimitName, metered } from "../wasm/lib/base/limits.ts";
import { execute, type Operation, type RawInput } from "../wasm/lib/operations/declaration/operation.ts";
import type { Exchange } from "./host.ts";
import { EDGE_TABLE } from "./limits.ts";
import { HttpError } from "./problem.ts";

/** As in wrangler.toml. */
const RATE_PERIOD_SECONDS = 60;

/** What a cheap try gives, and throws inside, if the request is dear. */
export const DEAR = Symbol("dear");

/** After the response has left, which then does not wait for the log. */
async function logLater(line: string): Promise<void> {
  await new Promise((resume) => setTimeout(resume, 0));
  console.log(line);
}

export function perform(operation: Operation, raw: RawInput, { host, lifetime }: Exchange, isDear: boolean): unknown {
  const work: Partial<Record<LimitName, number>> = {};
  const meter = (name: LimitName, amount: number): void => {
    if (!isDear && amount > EDGE_TABLE[name].plans[0]) throw DEAR;
    if (amount > (work[name] ?? 0)) work[name] = Math.ceil(amount);
  };
  let outcome = "answered";
  try {
    return metered(meter, () => execute(operation, raw, host));
  } catch (error) {
    outcome = error === DEAR ? "deferred" : error instanceof FormulaError ? error.code : "failed";
    if (error === DEAR) return DEAR;
    // The limits are chosen so that everything within them fits, so this is our fault and not the client's.
    const isOutOfMemory = error instanceof LimitExceededError && error.limitName === "memory";
    throw isOutOfMemory ? new Error("The module ran out of memory.") : error;
  } finally {
    const moduleBytes = host.core.wasm.memory.buffer.byteLength;
    const entry = { route: operation.paths?.[0], outcome, dear: isDear, work, moduleBytes };
    if (outcome !== "deferred") lifetime.waitUntil(logLater(JSON.stringify(entry)));
  }
}

export async function checkRate({ request, host: { rateLimiter } }: Exchange): Promise<void> {
  const key = request.headers.get("cf-connecting-ip") ?? "";
  if (!rateLimiter || (await rateLimiter.limit({ key })).success) return;
  const detail = "Too many dear requests from this address. Wait, ask for less, or use the integer-formulas library.";
  throw new HttpError("rate_limited", detail, { retryAfter: RATE_PERIOD_SECONDS });
}
