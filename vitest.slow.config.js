import { defineConfig } from "vitest/config";
import usual from "./vitest.config.js";

// The cases that take too long for `npm test`.
export default defineConfig({ test: { ...usual.test, include: ["test/**/*.slow.js"], testTimeout: 300_000 } });
