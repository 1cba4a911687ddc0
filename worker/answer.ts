// From a request to its operation's answer.

import { PIECE_SIZE, roughSize, toJson } from "../wasm/lib/base/json.ts";
import { type Operation, TextAnswer } from "../wasm/lib/operations/declaration/operation.ts";
import { Body } from "./body.ts";
import { answerHeaders, entityTag, holdsTag } from "./headers.ts";
import type { Exchange } from "./host.ts";
import { addJsonParameters } from "./json-parameters.ts";
import { type Raw, readQuery } from "./query.ts";
import { remember } from "./recent.ts";
import { withRoom } from "./room.ts";
import { AnswerStream } from "./stream.ts";
import { checkRate, DEAR, perform } from "./work.ts";

function send(operation: Operation, raw: Raw, result: unknown, tag: string | undefined, exchange: Exchange): Response {
  const { request } = exchange;
  const isText = result instanceof TextAnswer;
  const init = { headers: answerHeaders(tag, isText ? result.mediaType : undefined) };
  if (roughSize(result, PIECE_SIZE) <= PIECE_SIZE) {
    const body = isText ? result.text : toJson(result);
    if (tag && request.method === "GET") remember(request.url, { body, tag, init });
    return new Response(body, init);
  }
  if (request.method === "HEAD") return new Response(null, init);
  // A posted formula would itself have to be held. A drawn seed makes a sample repeatable.
  const again = tag ? raw : { ...raw, seed: (result as { seed: bigint }).seed };
  const repeat = request.method === "GET" ? repeater(operation, again, exchange) : undefined;
  return new Response(new ReadableStream(new AnswerStream(result, repeat)), init);
}

/** A closure made here cannot keep a result alive. */
function repeater(operation: Operation, raw: Raw, exchange: Exchange): () => unknown {
  return () => perform(operation, raw, exchange, true);
}

/** Returns the body's tag. Its text is let go of here, before the work starts. */
async function addBody(body: Body, raw: Raw): Promise<string> {
  const text = await body.read();
  addJsonParameters(text, raw);
  return entityTag(text);
}

export async function answer(operation: Operation, raw: Raw, exchange: Exchange): Promise<Response> {
  const { request, host } = exchange;
  readQuery(request.url, raw, operation.parameters, host.limits);
  const body = request.method === "POST" ? new Body(exchange) : undefined;
  try {
    const bodyTag = body ? await addBody(body, raw) : "";
    // An answer depends on nothing but the release and the request, so its tag is known before the work.
    const tag = operation.isRandom?.(raw) ? undefined : entityTag(host.release + request.url + bodyTag);
    if (!body && tag && holdsTag(request, tag)) {
      return new Response(null, { status: 304, headers: answerHeaders(tag) });
    }

    if (!body?.lease) {
      const result = perform(operation, raw, exchange, false);
      if (result !== DEAR) return send(operation, raw, result, tag, exchange);
      await checkRate(exchange);
    }
    return await withRoom(
      () => send(operation, raw, perform(operation, raw, exchange, true), tag, exchange),
      body?.lease,
    );
  } finally {
    body?.lease?.end();
  }
}
