import { type IRequestStrict, IttyRouter } from "itty-router";
import { quote } from "../wasm/lib/base/errors.ts";
import { nearest } from "../wasm/lib/base/nearest.ts";
import type { Operation } from "../wasm/lib/operations/declaration/operation.ts";
import { OPERATIONS } from "../wasm/lib/operations/list.ts";
import { answer } from "./answer.ts";
import { CORS } from "./headers.ts";
import type { Exchange } from "./host.ts";
import { problem } from "./problem.ts";

/** What the router sees. It would parse the query, which `query.ts` must do its own way, so `url` has none. */
type Target = Pick<IRequestStrict, "method" | "url" | "params">;

const routed = Object.values<Operation>(OPERATIONS).filter((operation) => operation.paths);
const paths = routed.flatMap((operation) => operation.paths ?? []);

function preflight(allowed: string): Response {
  const headers = {
    ...CORS,
    allow: allowed,
    "access-control-allow-methods": allowed,
    "access-control-allow-headers": "content-type, if-none-match, *",
    "access-control-max-age": "86400",
  };
  return new Response(null, { status: 204, headers });
}

function handlerOf(operation: Operation): (target: Target, exchange: Exchange) => Promise<Response> {
  const methods = ["GET", "HEAD", ...(operation.takesBody ? ["POST"] : []), "OPTIONS"];
  const allow = methods.join(", ");
  return async ({ method, params }, exchange) => {
    if (method === "OPTIONS") return preflight(allow);
    if (!methods.includes(method)) {
      return problem("method_not_allowed", `This route does not take ${method}. Use one of ${allow}.`, {}, { allow });
    }
    return answer(operation, params, exchange);
  };
}

function index(): Response {
  const routes = routed.map(({ paths, help, example }) => ({ paths, help, example }));
  return Response.json({ name: "integer-formulas", routes }, { headers: CORS });
}

function notFound({ url, method }: Target): Response {
  // A browser shows its script the 404 only if the preflight passes.
  if (method === "OPTIONS") return preflight("GET, HEAD, POST, OPTIONS");
  const { pathname } = new URL(url);
  return problem("not_found", `There is no route ${quote(pathname)}. Did you mean ${nearest(pathname, paths)}?`);
}

const router = IttyRouter<IRequestStrict, [Exchange], Response>();
for (const operation of routed) {
  for (const path of operation.paths ?? []) router.all(path, handlerOf(operation));
}
router.get("/v1", index).head("/v1", index).all("*", notFound);

export function route(exchange: Exchange): Promise<Response> {
  const { method, url } = exchange.request;
  return router.fetch({ method, url: url.split("?", 1)[0] }, exchange);
}
