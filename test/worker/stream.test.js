import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withRoom } from "../../worker/room.ts";
import { AnswerStream } from "../../worker/stream.ts";

const result = { text: "0123456789".repeat(1_000_000) };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Asks for room while the stream's client is stalled, for so long. */
async function pressFor(ms) {
  const start = vi.fn();
  const waiting = withRoom(start);
  expect(start).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(ms);
  await waiting;
}

test("a stalled answer gives up its memory, and goes on from where it was", async () => {
  const repeat = vi.fn(() => result);
  const reader = new ReadableStream(new AnswerStream(result, repeat)).getReader();
  const pieces = [(await reader.read()).value, (await reader.read()).value, (await reader.read()).value];
  await pressFor(1100);
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) pieces.push(piece.value);
  expect(Buffer.concat(pieces).toString() === JSON.stringify(result)).toBe(true);
  expect(repeat).toHaveBeenCalledOnce();
});

test("one that cannot be repeated ends in an error, never as a short answer", async () => {
  const stream = new ReadableStream(new AnswerStream(result, undefined));
  await pressFor(21_000);
  await expect(new Response(stream).text()).rejects.toThrow("stalled");
});

test("while a client keeps taking a large answer, other dear work waits and is then told to come back", async () => {
  const reader = new ReadableStream(new AnswerStream(result, () => result)).getReader();
  const outcome = withRoom(() => "started").catch((error) => error.code);
  for (let halves = 0; halves < 62; halves++) {
    await reader.read();
    await vi.advanceTimersByTimeAsync(500);
  }
  expect(await outcome).toBe("rate_limited");
  await reader.cancel();
  expect(await withRoom(() => "started")).toBe("started");
});
