import { type Env, hostOf } from "./host.ts";
import { problemOf } from "./problem.ts";
import { recall } from "./recent.ts";
import { route } from "./routes.ts";

async function serve(request: Request, env: Env): Promise<Response> {
  try {
    return await route(request, hostOf(env));
  } catch (error) {
    return problemOf(error);
  }
}

export default {
  fetch: (request: Request, env: Env): Response | Promise<Response> => recall(request) ?? serve(request, env),
};
