import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** An empty folder outside the project, removed after the tests of the file. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), "integer-formulas-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
