import { type Env, type Exchange, hostOf } from "./host.ts";
import { problemOf } from "./problem.ts";
import { recall } from "./recent.ts";
import { router } from "./routes.ts";

async function serve(request: Request, env: Env, lifetime: Exchange["lifetime"]): Promise<Response> {
  try {
    return await router.serve({ request, method: request.method, url: request.url, env, host: hostOf(env), lifetime });
  } catch (error) {
    return problemOf(error);
  }
}

export default {
  fetch: (request: Request, env: Env, lifetime: Exchange["lifetime"]): Response | Promise<Response> =>
    recall(request) ?? serve(request, env, lifetime),
};
