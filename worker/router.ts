// Finds a request's route. itty-router tries one pattern after another, which over all routes would take longer than a
// cheap answer does. So each stem has a router of its own.

import { type IRequestStrict, IttyRouter } from "itty-router";
import { quote } from "../wasm/lib/base/errors.ts";
import { nearest } from "../wasm/lib/base/nearest.ts";
import { CORS } from "./headers.ts";
import type { Exchange } from "./host.ts";
import { problem } from "./problem.ts";
import { decode, type Raw } from "./query.ts";

export interface Route {
  /** At most two fixed parts, and then a `:name` for each parameter. */
  path: string;
  /** OPTIONS is answered for every route. */
  methods: readonly string[];
  /** `raw` has the parameters in the path. */
  serve(exchange: Exchange, raw: Raw): Response | Promise<Response>;
}

/** The part of a path before its parameters. */
export const stemOf = (path: string): string => path.split("/:", 1)[0];

/** Only the path matters to a router. */
const ORIGIN = "https://host";

const allowOf = (methods: readonly string[]): string => [...methods, "OPTIONS"].join(", ");

function preflight(methods: readonly string[]): Response {
  const headers = {
    ...CORS,
    allow: allowOf(methods),
    "access-control-allow-methods": allowOf(methods),
    "access-control-allow-headers": "authorization, content-type, if-none-match, *",
    "access-control-max-age": "86400",
  };
  return new Response(null, { status: 204, headers });
}

/** Without the slashes at its end. */
function pathOf(url: string): string {
  const start = url.indexOf("/", "https://".length);
  let end = url.indexOf("?", start);
  if (end < 0) end = url.length;
  while (end > start + 1 && url[end - 1] === "/") end--;
  return url.slice(start, end);
}

/** What a router sees. It would parse the query, which `query.ts` must do its own way, so `url` has none. */
type Target = Pick<IRequestStrict, "method" | "url" | "params">;

function serveRoute(route: Route, { method, params }: Target, exchange: Exchange): Response | Promise<Response> {
  if (method === "OPTIONS") return preflight(route.methods);
  if (!route.methods.includes(method)) {
    const allow = allowOf(route.methods);
    return problem("method_not_allowed", `This route does not take ${method}. Use one of ${allow}.`, {}, { allow });
  }
  // No prototype, so that a parameter named __proto__ is just an unknown one.
  const raw: Raw = Object.create(null);
  for (const name in params) raw[name] = decode(params[name]);
  return route.serve(exchange, raw);
}

type StemRouter = ReturnType<typeof IttyRouter<IRequestStrict, [Exchange], Response>>;

export class Router {
  readonly #routes: readonly Route[];
  readonly #routers = new Map<string, StemRouter>();

  constructor(routes: readonly Route[]) {
    this.#routes = routes;
  }

  serve(exchange: Exchange): Promise<Response> {
    const { method, url } = exchange;
    const path = pathOf(url);
    const cut = path.indexOf("/", "/v1/".length);
    const stem = cut < 0 ? path : path.slice(0, cut);
    return (this.#routers.get(stem) ?? this.#routerOf(stem)).fetch({ method, url: ORIGIN + path }, exchange);
  }

  /** Made on first use, which a cold start is spared. */
  #routerOf(stem: string): StemRouter {
    const routes = this.#routes.filter(({ path }) => stemOf(path) === stem);
    const router = IttyRouter<IRequestStrict, [Exchange], Response>();
    // A lone parameter takes any further slashes, as in /v1/shortest/(3^5-1)/2, so longer paths go first.
    for (const route of routes.sort((a, b) => b.path.length - a.path.length)) {
      router.all(route.path.replace(/^[^:]*:\w+$/, "$&+"), (target, exchange) => serveRoute(route, target, exchange));
    }
    if (routes.length > 0) this.#routers.set(stem, router);
    return router.all("*", ({ method, url }) => this.#notFound(method, pathOf(url)));
  }

  #notFound(method: string, path: string): Response {
    // A browser shows its script the 404 only if the preflight passes.
    if (method === "OPTIONS") return preflight(["GET", "HEAD", "POST"]);
    const paths = this.#routes.map((route) => route.path);
    return problem("not_found", `There is no route ${quote(path)}. Did you mean ${nearest(path, paths)}?`);
  }
}
