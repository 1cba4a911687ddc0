import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { codeBlocks } from "../support/docs.js";
import { coreModule, familyBits } from "../support/module.js";
import { counts, FAMILIES, fewestOnes, GATE_SETS, range, valueIn } from "../support/naive.js";

const MIB = 2 ** 20;
const engine = await createEngine();
const instance = () => new WebAssembly.Instance(coreModule).exports;
const core = instance();
const text = (length, { memory, answer } = core) => Buffer.from(memory.buffer, answer(), length).toString();
const runModule = (code, ...flags) =>
  execFileSync(process.execPath, [...flags, "--input-type=module", "-e", code], { encoding: "utf8" });

function shortestOnes(gates, n) {
  const formula = text(core.shortest(familyBits({ gates }), BigInt(n)));
  expect(valueIn(formula, { gates })).toBe(BigInt(n));
  return (formula.length + 1) / 2;
}

test("only the documented names are exported without the prefix internal_", () => {
  const names = Object.keys(core).filter((name) => !name.startsWith("internal_"));
  expect(names.sort()).toEqual(["answer", "count", "memory", "sample", "shortest", "version"]);
  expect(core.version()).toBe(1);
});

test("the documented example prints what its comments say", () => {
  const [example] = codeBlocks("MODULE.md", "js");
  expect(example.trim().split("\n").length).toBeLessThanOrEqual(10);
  expect(runModule(example).trim().split("\n")).toEqual(example.match(/(?<=; \/\/ ).*/g));
});

test.each(FAMILIES)("counts follow the recurrence: %o", (family) => {
  const expected = counts(150, family);
  for (const n of range(1, 150)) expect(text(core.count(familyBits(family), n))).toBe(String(expected[n]));
  expect(text(core.count(familyBits(family), 2000))).toBe(String(engine.count(2000, family).count));
});

test("a sample is a formula of n in the family, and the engine's for that seed", () => {
  const inputs = [fc.constantFrom(...FAMILIES), fc.integer({ min: 1, max: 500 }), fc.bigInt(0n, 2n ** 64n - 1n)];
  fc.assert(
    fc.property(...inputs, (family, n, seed) => {
      const formula = text(core.sample(familyBits(family), n, seed));
      expect(valueIn(formula, family)).toBe(BigInt(n));
      expect([formula]).toEqual(engine.sample(n, { ...family, seed, notation: "postfix" }).formulas);
    }),
  );
});

test.each(GATE_SETS)("small shortest formulas match trying every split: %s", (gates) => {
  const expected = fewestOnes(300, gates);
  for (const n of range(1, 300)) expect(shortestOnes(gates, n)).toBe(expected[n]);
});

test.each(["+*", "+-*", "+^", "+*^"])(
  "the search agrees with the table, and with the engine at its reach: %s",
  (gates) => {
    const table = engine.onesTable(2e5, { gates });
    for (const n of [65535, 65536, 65537, 177147, 199999]) expect(shortestOnes(gates, n)).toBe(table[n]);
    for (const n of gates.includes("^")
      ? [987654321n, 2n ** 30n - 1n]
      : [2n ** 44n, 191029509662746860n, 2n ** 63n - 1n]) {
      expect(engine.shortest(n, { gates })).toMatchObject({ ones: shortestOnes(gates, n), optimal: true });
    }
  },
);

test("bad arguments get a code, and leave the instance usable", () => {
  for (const family of [-1, 8, 2 ** 31 - 1]) {
    expect([core.count(family, 5), core.sample(family, 5, 0n), core.shortest(family, 5n)]).toEqual([-1, -1, -1]);
  }
  for (const n of [0, -1, -(2 ** 31)]) {
    expect([core.count(3, n), core.sample(3, n, 0n), core.shortest(3, BigInt(n))]).toEqual([-1, -1, -1]);
  }
  for (const gates of [5, 10, 11, 13]) expect(core.shortest(gates, 5n)).toBe(-1);
  expect([core.count(3, 200_001), core.sample(3, 1e7 + 1, 0n)]).toEqual([-2, -2]);
  expect([core.shortest(0, 10n ** 7n + 1n), core.shortest(2, 2n ** 30n), core.shortest(3, 2n ** 62n)]).toEqual([
    -2, -2, -2,
  ]);
  expect(text(core.count(1, 6))).toBe("52");
});

test.each([
  ["count", [7, 4097], MIB + 256 * 4097],
  ["sample", [3, 1e6, 1n], 2 * MIB + 2048 * 1e4 + 16e6],
  ["shortest", [0, 10n ** 6n], MIB + 2e6],
  ["shortest", [2, 65535n], 2 * MIB],
  ["shortest", [2, 10n ** 9n + 7n], 48 * MIB],
  ["shortest", [1, 2n ** 61n - 1n], 48 * MIB],
  ["shortest", [9, (7n * 2432902008176640000n) / 2n], 48 * MIB],
])("%s%o stays within the memory that it asks for at the start", (name, parameters, bytes) => {
  const fresh = instance();
  expect(fresh[name](...parameters)).toBeGreaterThan(0);
  expect(fresh.memory.buffer.byteLength).toBe(65536 * Math.ceil(bytes / 65536));
});

test.each([300, 4097, 10_000])("a sample of %i has room for exact arithmetic too", (n) => {
  const fresh = instance();
  fresh.sample(3, n, 1n);
  const reserved = fresh.memory.buffer.byteLength;
  const job = fresh.internal_startCountTable(3, n);
  while (fresh.internal_stepCountTable(job) < 1);
  fresh.internal_newTally(fresh.internal_countTableResult(job));
  expect(fresh.memory.buffer.byteLength).toBe(reserved);
});

test("a host that grants too little memory gets a code, not a trap", () => {
  const code = `
    import { readFileSync } from "node:fs";
    const { exports: core } = (await WebAssembly.instantiate(readFileSync("dist/core.wasm"))).instance;
    console.log([core.count(3, 200000), core.sample(3, 1e7, 1n), core.shortest(1, 10n ** 18n), core.count(1, 6)].join());`;
  expect(runModule(code, "--wasm-max-mem-pages=64")).toBe("-3,-3,-3,2\n");
});
