import { createEngine, LimitExceededError } from "integer-formulas";
import { expect, test } from "vitest";
import { chooseLimits } from "../../dist/lib/base/limits.js";
import { Core } from "../../dist/lib/module/core.js";
import { coreModule } from "../support/module.js";
import { FAMILIES } from "../support/naive.js";
import { refusal } from "../support/refusal.js";

const MIB = 2 ** 20;
const reference = await createEngine();

test("the module has no imports", () => {
  expect(WebAssembly.Module.imports(coreModule)).toEqual([]);
});

test("tables that do not fit together make room for each other", async () => {
  const engine = await createEngine({ limits: { memory: 3 * MIB } });
  for (const family of [...FAMILIES, ...FAMILIES]) {
    expect(engine.countTable(2000, family)[2000]).toBe(reference.count(2000, family).count);
  }
});

test("work that cannot fit is refused, and the engine goes on", async () => {
  const engine = await createEngine({ limits: { memory: 2 * MIB } });
  engine.countTable(100);
  expect(() => engine.countTable(10000)).toThrow(LimitExceededError);
  expect(engine.count(40).count).toBe(2601671905509333123020n);
});

test("temporaries are freed, so repeated work does not grow the memory", () => {
  const core = new Core(coreModule, chooseLimits());
  const count = () => core.run({}, () => core.finish(core.wasm.stepCount, core.wasm.startCount(3, 600)));
  count();
  const { byteLength } = core.wasm.memory.buffer;
  for (let round = 0; round < 100; round++) count();
  expect(core.wasm.memory.buffer.byteLength).toBe(byteLength);
});

test("a core that has grown too large starts afresh, and one that has not keeps its tables", () => {
  const core = new Core(coreModule, chooseLimits());
  core.run({}, () => core.table("zeros", 8 * MIB, 8 * MIB, (bytes) => core.putBytes(new Uint8Array(bytes))));
  const { byteLength } = core.wasm.memory.buffer;
  core.shrinkIfOver(byteLength);
  expect(core.reachOf("zeros")).toBe(8 * MIB);
  core.shrinkIfOver(byteLength - 1);
  expect(core.reachOf("zeros")).toBe(0);
  expect(core.wasm.memory.buffer.byteLength).toBeLessThan(MIB);
  const pointer = core.putBytes(Uint8Array.of(7));
  expect(new Uint8Array(core.wasm.memory.buffer)[pointer]).toBe(7);
});

test("after a trap the core has a new instance", () => {
  const core = new Core(coreModule, chooseLimits());
  const before = core.wasm;
  expect(() => core.run({}, () => core.wasm.formulaSize(2 ** 31))).toThrow(WebAssembly.RuntimeError);
  expect(core.wasm).not.toBe(before);
});

test("long work reports progress and can be cancelled without harm", async () => {
  const engine = await createEngine();
  const controller = new AbortController();
  const shares = [];
  const onProgress = (done) => shares.push(done) === 5 && controller.abort(new Error("enough"));
  expect(() => engine.countTable(2000, { onProgress, signal: controller.signal })).toThrow("enough");
  expect(shares).toHaveLength(5);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(engine.countTable(2000)[2000]).toBe(reference.count(2000).count);
});

test("an engine cannot be entered from its own progress report", () => {
  expect(refusal(() => reference.count(3000, { onProgress: () => reference.count(5) })).message).toContain("busy");
});

test("a host may tighten limits, but not invent or widen them", async () => {
  expect((await createEngine({ limits: { count: 10 } })).limits().count).toBe(10);
  await expect(createEngine({ limits: { cuont: 10 } })).rejects.toThrow("no limit");
  await expect(createEngine({ limits: { count: 1e9 } })).rejects.toThrow("from 0 to");
});
