import { readFileSync } from "node:fs";
import { afterAll, beforeAll } from "vitest";
import { createTestHarness } from "wrangler";

process.loadEnvFile(".env");

const [, compatibilityDate] = readFileSync("wrangler.toml", "utf8").match(/compatibility_date = "(.*)"/);

/**
 * Runs the real config in workerd for the tests of one file or group, and returns a `fetch` for paths on it.
 * There is no rate limit unless `vars` asks. `main` runs another entry file in its place, with only these `bindings`.
 */
export function useWorker(chosen = {}, main = undefined, bindings = {}) {
  const vars = { RATE_LIMIT: "off", ...chosen };
  const worker = main
    ? { config: { name: "variant", main, compatibility_date: compatibilityDate, vars, ...bindings } }
    : { configPath: "wrangler.toml", vars };
  const harness = createTestHarness({ workers: [worker] });
  let origin;
  beforeAll(async () => {
    origin = (await harness.listen()).url.origin;
  });
  afterAll(() => harness.close());
  return Object.assign((path, init) => fetch(origin + path, init), { logs: () => harness.getLogs() });
}

/** A library's answer as the Worker writes it. */
export const asJson = (result) =>
  JSON.stringify(result, (_, value) => (typeof value === "bigint" ? String(value) : value));
