import { defineConfig } from "vitest/config";
import usual from "./vitest.config.js";

// The cases that take too long for `npm test`, and its fuzzers at five times the length.
export default defineConfig({
  test: {
    ...usual.test,
    include: ["test/**/*.slow.js", "test/fuzz/*.test.js"],
    env: { FUZZ_RUNS: "3000" },
    isolate: true,
    testTimeout: 300_000,
  },
});
