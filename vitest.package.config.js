import { defineConfig } from "vitest/config";

// The tests of the package in other hosts, which need Chromium, wabt, Python or an install.
export default defineConfig({
  test: {
    include: ["test/{package,module,worker}/**/*.host.js"],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
