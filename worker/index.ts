import { type Env, type Exchange, hostOf } from "./host.ts";
import { problemOf } from "./problem.ts";
import { recall } from "./recent.ts";
import { route } from "./routes.ts";

async function serve(request: Request, env: Env, lifetime: Exchange["lifetime"]): Promise<Response> {
  try {
    return await route({ request, host: hostOf(env), lifetime });
  } catch (error) {
    return problemOf(error);
  }
}

export default {
  fetch: (request: Request, env: Env, lifetime: Exchange["lifetime"]): Response | Promise<Response> =>
    recall(request) ?? serve(request, env, lifetime),
};
