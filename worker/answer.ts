// From a request to its operation's answer.

import { loadModule } from "#load-module";
import { Core } from "../wasm/lib/core/core.ts";
import { toJson, treeAsJson } from "../wasm/lib/json.ts";
import { type Context, execute, type Operation, TextAnswer } from "../wasm/lib/operation.ts";
import { readBody } from "./body.ts";
import { CACHEABLE, CORS, entityTag, matchesTag } from "./headers.ts";
import { EDGE_LIMITS, MOST_BODY_BYTES } from "./limits/edge.ts";
import { decode, readQuery } from "./query.ts";

const context: Context = {
  core: new Core(await loadModule(), EDGE_LIMITS),
  limits: EDGE_LIMITS,
  buildTree: treeAsJson,
};

export interface Answer {
  body: string;
  /** Undefined if the answer is random. */
  tag: string | undefined;
  init: { headers: Headers };
}

export async function answer(operation: Operation, request: Request, path: Record<string, string>): Promise<Answer> {
  // No prototype, so that a parameter named __proto__ is just an unknown one.
  const raw: Record<string, unknown> = Object.create(null);
  for (const name in path) raw[name] = decode(path[name]);
  if (request.method === "POST") await readBody(request, raw, MOST_BODY_BYTES);
  readQuery(request.url, raw, operation.parameters, context.limits);

  const result = execute(operation, raw, context);
  const isText = result instanceof TextAnswer;
  const body = isText ? result.text : toJson(result);
  const tag = operation.isRandom?.(raw) ? undefined : entityTag(body);
  const headers = new Headers({
    ...CORS,
    "content-type": isText ? `${result.mediaType}; charset=utf-8` : "application/json",
    ...(tag ? { "cache-control": CACHEABLE, etag: tag } : { "cache-control": "no-store" }),
  });
  return { body, tag, init: { headers } };
}

/** The runtime leaves the body out of an answer to HEAD. */
export function respond({ body, tag, init }: Answer, request: Request): Response {
  const unchanged =
    tag !== undefined && request.method !== "POST" && matchesTag(request.headers.get("if-none-match"), tag);
  return unchanged ? new Response(null, { ...init, status: 304 }) : new Response(body, init);
}
