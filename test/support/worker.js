import { afterAll, beforeAll } from "vitest";
import { createTestHarness } from "wrangler";

process.loadEnvFile(".env");

/** Runs the real config in workerd for the tests of one file, and returns a `fetch` for paths on it. */
export function useWorker(settings = {}) {
  const harness = createTestHarness({ workers: [{ configPath: "wrangler.toml", ...settings }] });
  let origin;
  beforeAll(async () => {
    origin = (await harness.listen()).url.origin;
  });
  afterAll(() => harness.close());
  return (path, init) => fetch(origin + path, init);
}
