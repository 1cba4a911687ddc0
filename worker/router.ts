// Finds a request's route by one look-up. A general router parses the URL and tries a pattern for each route, which
// takes longer than a cheap answer does.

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

export class Router {
  readonly #routes: readonly Route[];
  /** For each stem, its routes by their number of parameters. */
  readonly #stems = new Map<string, { route: Route; names: string[] }[]>();

  constructor(routes: readonly Route[]) {
    this.#routes = routes;
    for (const route of routes) {
      const [stem, ...names] = route.path.split("/:");
      const known = this.#stems.get(stem) ?? [];
      known[names.length] = { route, names };
      this.#stems.set(stem, known);
    }
  }

  serve(exchange: Exchange): Response | Promise<Response> {
    const { method, url } = exchange;
    const path = pathOf(url);
    const cut = path.indexOf("/", "/v1/".length);
    const known = this.#stems.get(cut < 0 ? path : path.slice(0, cut));
    let parts = cut < 0 ? [] : path.slice(cut + 1).split("/");
    // Further slashes are divisions, as in /v1/shortest/(3^5-1)/2.
    if (parts.length > 1 && !known?.[parts.length]) parts = [parts.join("/")];
    const found = known?.[parts.length];
    if (!found) return this.#notFound(method, path);

    const { route, names } = found;
    if (method === "OPTIONS") return preflight(route.methods);
    if (!route.methods.includes(method)) {
      const allow = allowOf(route.methods);
      return problem("method_not_allowed", `This route does not take ${method}. Use one of ${allow}.`, {}, { allow });
    }
    // No prototype, so that a parameter named __proto__ is just an unknown one.
    const raw: Raw = Object.create(null);
    for (let at = 0; at < names.length; at++) raw[names[at]] = decode(parts[at]);
    return route.serve(exchange, raw);
  }

  #notFound(method: string, path: string): Response {
    // A browser shows its script the 404 only if the preflight passes.
    if (method === "OPTIONS") return preflight(["GET", "HEAD", "POST"]);
    const paths = this.#routes.map((route) => route.path);
    return problem("not_found", `There is no route ${quote(path)}. Did you mean ${nearest(path, paths)}?`);
  }
}
