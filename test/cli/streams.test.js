import { once } from "node:events";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { run, start } from "./run.js";

const engine = await createEngine();

test.each([
  ["count", { from: 3, to: 700, format: "csv" }],
  ["ratio", { to: 60, format: "bfile" }],
  ["ones", { gates: "am", from: 7, to: 123456, format: "bfile" }],
  ["size", { to: 100000, format: "csv" }],
  ["ones", { root: "pow", to: 70000, format: "bfile" }],
  ["ones", { gates: "am", from: 10 ** 12, to: 10 ** 12 + 40, format: "bfile" }],
])("the streamed %s %o is the engine's whole text", (name, options) => {
  const flags = Object.entries(options).map(([key, value]) => `--${key} ${value}`);
  const { stdout } = run(`sequence ${name} ${flags.join(" ")}`);
  expect(stdout === engine.sequence(name, options)).toBe(true);
});

test("a table past the limit on one answer streams through a small heap", async () => {
  const { child, ended } = start("ones-table 10000001 --gates am", ["--max-old-space-size=24"]);
  let last;
  for await (const chunk of child.stdout) last = chunk;
  expect(String(last)).toMatch(new RegExp(`10000001 ${engine.shortest(10000001, { gates: "am" }).ones}\n$`));
  expect((await ended).status).toBe(0);
});

test("a closed pipe ends it quietly", async () => {
  const { child, ended } = start("sequence ones --gates am --to 1e8");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 0, signal: null, stderr: "" });
});

test("Ctrl-C ends it quietly, in the middle of long work", async () => {
  const { child, ended } = start("count");
  child.stdin.end("1\n200000\n");
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await ended).toEqual({ status: null, signal: "SIGINT", stderr: "" });
});

test("long work draws a bar on a terminal, and clears it", async () => {
  // A clock that gains a second at each look makes any work long.
  const clock = "let now=0;Date.now=()=>now+=1000;process.env.TERM='xterm'";
  const stderrWith = async (isTerminal) => {
    const preload = `--import=data:text/javascript,${clock};process.stderr.isTTY=${isTerminal}`;
    const { child, ended } = start("count 1000", [preload]);
    child.stdout.resume();
    return (await ended).stderr;
  };
  const drawn = await stderrWith(true);
  expect(drawn).toMatch(/\[#+-+\] \d\d%/);
  expect(drawn.endsWith("\r\x1b[K")).toBe(true);
  expect(await stderrWith(false)).toBe("");
});
