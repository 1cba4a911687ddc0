import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useFolder } from "../support/folder.js";
import { call, start } from "./run.js";

const folder = useFolder();
const PLAIN = "4\n2×3\n";
const ANSWERS = "4\t7\n2×3\t58\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["no last line end", "4\n2×3"],
  ["a byte-order mark and CRLF", "\ufeff4\r\n2×3\r\n"],
  ["CR alone", "4\r2×3\r"],
  ["UTF-16 LE", utf16(`\ufeff${PLAIN}`)],
  ["UTF-16 BE", utf16(`\ufeff${PLAIN}`).swap16()],
  ["UTF-16 LE with no mark", utf16(PLAIN)],
  ["UTF-16 BE with no mark", utf16(PLAIN).swap16()],
  ["blanks and comments", "# list\n\n  4  # four\n\t\n2×3\n\x1a"],
  ["a Markdown fence", `\`\`\`text\n${PLAIN}\`\`\`\n`],
  ["a header", `# list\nNumber of 2026\n${PLAIN}`],
  ["Excel's hint, and a title above the header", `sep=;\nMy list\n\nn\n${PLAIN}`],
  ["a spreadsheet's quotes and empty cells", '"# a, b",\n"n",\n"4",\n,\n2×3;;\n'],
])("reads %s", async (_, input) => {
  expect(await call("count", input)).toMatchObject({ stdout: ANSWERS, status: 0 });
});

test("reads a file, and formulas that start with x", async () => {
  const path = join(folder, "formulas.txt");
  writeFileSync(path, 'x^x\n"[""+"",1,1]"\n');
  expect(await call(`evaluate --input "${path}"`)).toEqual({ stdout: 'x^x\t4\n["+",1,1]\t2\n', stderr: "", status: 0 });
});

test("a bad line is reported by number, and the rest are answered", async () => {
  const { stdout, stderr, status } = await call("count -", "4o\r\n4\r\n\r\nabc\r\n1e9\r\n2×3\r\n");
  expect([stdout, stderr.match(/line \d+/g), status]).toEqual([ANSWERS, ["line 1", "line 4", "line 5"], 2]);
});

test("a CRLF that two reads split is one line end", async () => {
  const path = join(folder, "long.txt");
  writeFileSync(path, `${"#".repeat(65535)}\r\n0\r\n`);
  expect((await call(`count --input "${path}"`)).stderr).toContain("line 2:");
});

test.each([
  ["a,b\n12,345\n", "several columns"],
  ["12\t345\n", "several columns"],
  [Buffer.from(PLAIN.slice(2), "latin1"), "not in UTF-8"],
  ["PK\x03\x04", "workbook"],
  ["n\n# nothing\n", "no line with a value"],
])("%j is refused, not misread", async (input, message) => {
  expect(await call("count", input)).toEqual({ stdout: "", stderr: expect.stringContaining(message), status: 2 });
});

test("a bad option is reported once", async () => {
  expect((await call("count --gates mul", PLAIN)).stderr).toMatch(/^integer-formulas: gates: .*\n$/);
});

test("--json gives a line of JSON for each line", async () => {
  const { stdout, stderr } = await call("count --json", `n\n0\n${PLAIN}`);
  expect(stdout.split("\n", 2).map((line) => JSON.parse(line).count)).toEqual(["7", "58"]);
  expect(JSON.parse(stderr)).toMatchObject({ code: "invalid_input", line: 2 });
});

test("each line is answered as it arrives", async () => {
  const { child, ended } = start("count");
  child.stdin.write("4\n");
  expect(String(await once(child.stdout, "data"))).toBe("4\t7\n");
  child.stdin.end();
  expect((await ended).status).toBe(0);
});
