// The module in a host that is not JavaScript: wabt's interpreter, driven by a script in the text format.

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useFolder } from "../support/folder.js";

const folder = useFolder();
const script = readFileSync(new URL("calls.wast", import.meta.url), "utf8");

function interpret(calls) {
  const escaped = readFileSync("dist/core.wasm", "hex").replace(/../g, "\\$&");
  writeFileSync(join(folder, "all.wast"), `(module $core binary "${escaped}")\n${calls}`);
  execFileSync("wast2json", ["all.wast"], { cwd: folder });
  return spawnSync("spectest-interp", ["all.json"], { cwd: folder, encoding: "utf8" });
}

test("wabt gets a count, a sample, a shortest formula and error codes", () => {
  const { status, stdout } = interpret(script);
  expect(stdout).toMatch(/^(\d\d+)\/\1 tests passed\.\n$/);
  expect(status).toBe(0);
});

test("the script fails on a wrong digit", () => {
  expect(interpret(script.replace("26016719055", "26016719056")).stdout).toContain("mismatch");
});
