import type { Operation } from "../wasm/lib/operations/declaration/operation.ts";
import { OPERATIONS } from "../wasm/lib/operations/list.ts";
import { answer } from "./answer.ts";
import { CORS } from "./headers.ts";
import { type Route, Router, stemOf } from "./router.ts";

const READ = ["GET", "HEAD"];
const READ_OR_POST = [...READ, "POST"];

const routed = Object.values<Operation>(OPERATIONS).filter((operation) => operation.paths);

/** The parameters of a path may be left off it, and given with the others. */
function routesOf(operation: Operation): Route[] {
  const { paths = [] } = operation;
  const serve: Route["serve"] = (exchange, raw) => answer(operation, raw, exchange);
  return [...new Set([...paths, stemOf(paths[0])])].map((path) => ({ path, methods: READ_OR_POST, serve }));
}

function index(): Response {
  const routes = routed.map(({ paths, help, example }) => ({ paths, help, example }));
  return Response.json({ name: "integer-formulas", routes }, { headers: CORS });
}

export const router = new Router([
  ...routed.flatMap(routesOf),
  { path: "/v1", methods: READ, serve: index },
  // It comes by here only because the server of static assets refuses a preflight.
  { path: "/openapi.json", methods: READ, serve: ({ request, env }) => env.ASSETS.fetch(request) },
]);
