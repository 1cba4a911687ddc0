import { existsSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createEngine } from "integer-formulas";
import { expect, onTestFinished, test } from "vitest";
import { useFolder } from "../support/folder.js";
import { COUNT_THREADS, FAST_CLOCK } from "./preloads.js";
import { call, finish, start } from "./run.js";

const engine = await createEngine();
const folder = useFolder();

const hard = (options) => {
  const flags = Object.entries(options).map(([name, value]) => `--${name} ${value}`);
  const text = () => engine.hard(options).numbers.map(({ n, ones }) => `${n}\t${ones}\n`);
  return [`hard ${flags.join(" ")}`, () => text().join("")];
};

const WORK = [
  hard({ gates: "+*", ones: 68, from: 1e9, to: 1.2e9, limit: 1e6 }),
  hard({ gates: "+-*", ones: 65, from: 9e8, to: 1e15, limit: 3 }),
  ["sequence first --gates am --to 64", () => engine.sequence("first", { gates: "am", to: 64, format: "bfile" })],
  ["count 17000", () => `${engine.count(17000).count}\n`],
];

test.each(WORK)("%s is the engine's answer on any number of threads", async (line, whole) => {
  const stdout = whole();
  expect(await call(line)).toMatchObject({ stdout, status: 0 });
  for (const threads of [2, 5]) {
    const stderr = expect.stringContaining(`threads: ${threads}`);
    expect(await finish(`${line} --threads ${threads}`, [FAST_CLOCK, COUNT_THREADS])).toMatchObject({
      stdout,
      stderr,
      status: 0,
    });
  }
});

test.each(
  [...WORK.map(([line]) => line), "sequence ones --gates am --from 1e12 --to 1e12+3e3"].map((line, index) => [
    line,
    `run-${index}`,
  ]),
)("%s survives being killed again and again", async (line, name) => {
  const path = join(folder, name);
  const saving = `${line} --checkpoint ${path}`;
  const nextOf = () => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).saved.next : 0);
  const reached = [];
  for (const delay of [0, 3, 20]) {
    const { child, ended } = start(`${saving} --threads 2`, [FAST_CLOCK]);
    child.stdout.resume();
    const watcher = watch(folder, (_, file) => file === name && setTimeout(delay).then(() => child.kill("SIGKILL")));
    onTestFinished(() => watcher.close());
    await ended;
    reached.push(nextOf());
  }
  expect(await call(saving)).toEqual(await call(line));
  // The first kill came in the middle, and no run began again.
  expect(reached[0]).toBeGreaterThan(0);
  expect(reached[0]).toBeLessThan(reached[1]);
  expect(reached[1]).toBeLessThanOrEqual(reached[2]);
});
