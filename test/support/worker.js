import { afterAll, beforeAll } from "vitest";
import { createTestHarness } from "wrangler";

process.loadEnvFile(".env");

/** Runs the real config in workerd for the tests of one file, with no rate limit unless `vars` asks, and returns a `fetch` for paths on it. */
export function useWorker(vars = {}) {
  const harness = createTestHarness({
    workers: [{ configPath: "wrangler.toml", vars: { RATE_LIMIT: "off", ...vars } }],
  });
  let origin;
  beforeAll(async () => {
    origin = (await harness.listen()).url.origin;
  });
  afterAll(() => harness.close());
  const request = (path, init) => fetch(origin + path, init);
  return Object.assign(request, { logs: () => harness.getLogs(), origin: () => origin });
}
