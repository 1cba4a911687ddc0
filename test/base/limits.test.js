import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { limitsTable } from "../../scripts/limits-table.mjs";

test("docs/LIMITS.md has the limits in the code", () => {
  const unpadded = readFileSync("docs/LIMITS.md", "utf8").replace(/ +\|/g, " |").replace(/-{3,}/g, "---");
  expect(unpadded).toContain(`\n\n${limitsTable()}\n`);
});
