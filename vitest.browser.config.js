import { defineConfig } from "vitest/config";

// The explorer's tests, which need Chromium.
export default defineConfig({
  test: { include: ["test/worker/explorer/**/*.browser.js"], testTimeout: 60_000, hookTimeout: 120_000 },
});
