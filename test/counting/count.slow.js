import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { distinctByRecurrence } from "../bench/peers/distinct.mjs";
import { finish } from "../cli/run.js";
import { newInstance, primesOf } from "../support/module.js";
import { aroundPowersOfTwo, countsModulo, FAMILIES, PRIME, range, residue } from "../support/naive.js";

/** Catalan numbers, which count the formulas with + alone, at the wanted n. */
function catalans(wanted) {
  const found = new Map();
  const places = new Set(wanted);
  for (let n = 1n, catalan = 1n; found.size < places.size; n++) {
    if (places.has(Number(n))) found.set(Number(n), catalan);
    catalan = (catalan * (4n * n - 2n)) / (n + 1n);
  }
  return found;
}

test.each(FAMILIES)(
  "tables and single counts hold around every power of two and doubling of the blocks: %o",
  async (family) => {
    const residues = countsModulo(PRIME, 4608, family);
    for (const n of [...aroundPowersOfTwo(4096), 2303, 2304, 4607, 4608]) {
      const engine = await createEngine();
      const single = engine.count(n, family);
      const table = engine.countTable(n, family);
      expect(table.map(residue)).toEqual([...residues.subarray(0, n + 1)]);
      expect(engine.count(n, family)).toEqual(single);
    }
  },
);

test("large counts hold around 2^13, 2^14 and the doublings of the blocks, and so does a table", async () => {
  for (const family of [{ gates: "+*^" }, { gates: "+*", lopsided: true }]) {
    const engine = await createEngine();
    const residues = countsModulo(PRIME, 18_432, family);
    for (const n of [8191, 8192, 9215, 9216, 16_384, 18_431, 18_432]) {
      expect(residue(engine.count(n, family).count)).toBe(residues[n]);
    }
    expect(engine.countTable(10_000, family).map(residue)).toEqual([...residues.subarray(0, 10_001)]);
  }
});

test("with + alone, counts are Catalan numbers to the last digit, where the blocks reach their longest", async () => {
  const engine = await createEngine();
  for (const [n, catalan] of catalans([36_863, 36_864])) {
    expect(engine.count(n, { gates: "+" }).count === catalan).toBe(true);
  }
});

test("so is the largest table, whose floats have the least room", async () => {
  const engine = await createEngine();
  engine.sequence("count", { gates: "+", from: 50_000, to: 50_000 });
  for (const [n, catalan] of catalans(range(1, 1000).map((step) => 50 * step))) {
    expect(engine.count(n, { gates: "+" }).count === catalan, `n = ${n}`).toBe(true);
  }
}, 120_000);

test("a number as long as the largest count is rebuilt from its residues", () => {
  const wasm = newInstance();
  const number = 3n ** 258_000n;
  const job = wasm.startCount(3, 200_000);
  const room = wasm.allocateBytes(48);
  for (let group = 0, done = 0; done < 1; group++) {
    const primes = primesOf(wasm, group).map(BigInt);
    const rest = number % primes.reduce((product, p) => product * p);
    const residues = primes.map((p) => Number((rest << 32n) % p));
    new Uint32Array(wasm.memory.buffer, room, 12).fill(0).set(residues);
    done = wasm.stepCountWith(job, room);
  }
  const natural = wasm.countResult(job, 0);
  const text = wasm.allocateBytes(wasm.hexRoom(natural));
  const length = wasm.writeHex(natural, text);
  expect(BigInt(Buffer.from(wasm.memory.buffer, text, length).toString()) === number).toBe(true);
});

test("distinct counts are the recurrence on both sides of a longer block", async () => {
  const { all } = distinctByRecurrence(4097, "+*^");
  for (const to of [4096, 4097]) {
    expect((await createEngine()).sequence("count", { distinct: true, to }).terms).toEqual(all.slice(1, to + 1));
  }
});

test("the command line's slices of a count, on one thread and on two, give the engine's answer", async () => {
  const engine = await createEngine();
  for (const [n, threads] of [
    [16_383, 1],
    [16_384, 1],
    [22_500, 2],
  ]) {
    const { stdout } = await finish(`count ${n} --json --threads ${threads}`);
    const { count, byRoot } = engine.count(n);
    expect(JSON.parse(stdout)).toEqual({
      n: `${n}`,
      count: `${count}`,
      byRoot: { add: `${byRoot.add}`, mul: `${byRoot.mul}`, pow: `${byRoot.pow}` },
    });
  }
});
