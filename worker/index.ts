import { respond } from "./answer.ts";
import { problemOf } from "./problem.ts";
import { recent } from "./recent.ts";
import { route } from "./routes.ts";

export default {
  fetch(request: Request): Response | Promise<Response> {
    const known = request.method === "GET" ? recent.get(request.url) : undefined;
    return known ? respond(known, request) : route(request).catch(problemOf);
  },
};
