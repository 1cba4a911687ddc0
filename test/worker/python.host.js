import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { codeBlocks } from "../support/docs.js";
import { useWorker } from "../support/worker.js";

const request = useWorker();

test("the recipe for Python prints what it says", async () => {
  const [recipe] = codeBlocks("API.md", "python");
  const { origin } = new URL((await request("/v1")).url);
  const expected = recipe.match(/(?<=\) {2}# ).*/g);
  const { stdout } = await promisify(execFile)("python3", ["-c", recipe.replace("http://127.0.0.1:8787", origin)]);
  expect(expected.length).toBeGreaterThan(2);
  expect(stdout.trim().split("\n")).toEqual(expected);
});
