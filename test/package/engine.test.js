import { readFileSync } from "node:fs";
import { createEngine, InvalidInputError } from "integer-formulas";
import { expect, test } from "vitest";
import { coreModule } from "../support/module.js";

test("a host may bring the module itself, compiled or as bytes", async () => {
  const bytes = readFileSync("dist/core.wasm");
  for (const module of [coreModule, bytes, new Uint8Array(bytes).buffer]) {
    expect((await createEngine({ module })).count(6).count).toBe(58n);
  }
  await expect(createEngine({ module: "core.wasm" })).rejects.toThrow(InvalidInputError);
});
