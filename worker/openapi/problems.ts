// The refusals, as RFC 9457 problem details.

import type { Schema } from "../../wasm/lib/operations/declaration/schema.ts";
import { integer, object, oneWordOf, ref, text } from "../../wasm/lib/operations/declaration/schema.ts";
import type { ResponseObject } from "./schema.ts";

const PROBLEMS = [
  {
    status: 400,
    name: "InvalidInput",
    codes: ["invalid_input"],
    when: "A parameter is missing, unknown or malformed.",
  },
  { status: 401, name: "Unauthorized", codes: ["unauthorized"], when: "The token for jobs is missing or wrong." },
  { status: 403, name: "JobsOff", codes: ["jobs_off"], when: "This server runs no jobs." },
  { status: 404, name: "NotFound", codes: ["not_found"], when: "There is no such route or job." },
  { status: 405, name: "MethodNotAllowed", codes: ["method_not_allowed"], when: "The route takes other methods." },
  { status: 413, name: "PayloadTooLarge", codes: ["payload_too_large"], when: "The body is too large." },
  {
    status: 422,
    name: "Unprocessable",
    codes: ["limit_exceeded", "no_formula"],
    when: "The request is past a limit of this server, or no formula fits it.",
  },
  {
    status: 429,
    name: "RateLimited",
    codes: ["rate_limited"],
    when: "Too many costly requests. Retry-After says how long to wait.",
  },
  { status: 500, name: "InternalError", codes: ["internal_error"], when: "The server failed." },
];

export const PROBLEM: Schema = object(
  {
    type: text("Always about:blank: the code tells problems apart."),
    title: text("The name of the status."),
    status: integer("The HTTP status."),
    code: oneWordOf(PROBLEMS.flatMap(({ codes }) => codes)),
    detail: text("The cause and the remedy."),
  },
  {
    position: integer("Where a formula could not be read, in characters from 1."),
    limit: { type: "number", description: "The limit that was passed." },
    limitName: text("The name of that limit, as in /v1/limits."),
  },
);

const RETRY_AFTER = { "Retry-After": { description: "The seconds to wait.", schema: integer() } };

export const PROBLEM_RESPONSES: Record<string, ResponseObject> = Object.fromEntries(
  PROBLEMS.map(({ status, name, codes, when }) => [
    name,
    {
      description: `${status} ${codes.join(" or ")}: ${when}`,
      headers: status === 429 ? RETRY_AFTER : undefined,
      content: { "application/problem+json": { schema: ref("Problem") } },
    },
  ]),
);

/** 401 to 405 answer requests that are no operation, so a route has only those that it names. */
export function problemsOf(method: "get" | "post", named: number[] = []): Record<string, { $ref: string }> {
  const possible = PROBLEMS.filter(({ status }) =>
    status === 413 ? method === "post" : status < 401 || status > 405 || named.includes(status),
  );
  return Object.fromEntries(possible.map(({ status, name }) => [status, { $ref: `#/components/responses/${name}` }]));
}
