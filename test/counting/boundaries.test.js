// Chance would take some 10^12 draws to land next to a boundary, so these tests set the generator's next number.

import { describe, expect, test } from "vitest";
import { chooseLimits } from "../../dist/lib/base/limits.js";
import { Core } from "../../dist/lib/module/core.js";
import { buildWeights, coreModule, formulaText, newInstance } from "../support/module.js";
import { counts, FAMILIES, range, splits } from "../support/naive.js";
import { expectDistribution } from "../support/uniform.js";
import { topSplit } from "./splits.js";

const SEED = 7n;
const ANY_ROOT = "\0";
const ONE = 1n << 53n;

/** xoshiro256++ gives rotl(a + d, 23) + a, where its state is a, b, c, d. */
function setNext(wasm, random, bits) {
  const state = new BigUint64Array(wasm.memory.buffer, random, 4);
  [state[0], state[3]] = [0n, (bits >> 23n) | (bits << 41n)];
}

/** A new sampler's generator is the first thing after it with the state that the seed gives. */
function generatorOf(wasm, sampler) {
  const twin = wasm.newRandom(SEED, 0);
  const memory = Buffer.from(wasm.memory.buffer);
  const random = memory.indexOf(memory.subarray(twin, twin + 32), sampler);
  expect(random).not.toBe(twin);
  return random;
}

/** What the first number decides: a split with its mirror image, or with no root given, just that it is no sum. */
function choiceOf([gate, left, right], root) {
  if (root === ANY_ROOT && gate !== "+") return "atom";
  return gate + (gate === "^" ? right : Math.min(left, right));
}

describe.each(FAMILIES)("%o", (family) => {
  const table = counts(100, family);

  /** Each choice with the formulas up to its end. */
  function endsOf(n, root) {
    const shares = new Map();
    for (const split of splits(n, family).filter(([gate]) => root === ANY_ROOT || gate === root)) {
      const choice = choiceOf(split, root);
      shares.set(choice, (shares.get(choice) ?? 0n) + table[split[1]] * table[split[2]]);
    }
    let end = 0n;
    return [...shares].map(([choice, share]) => {
      end += share;
      return { choice, end };
    });
  }

  /** Draws with given 53 bits. The weights are off by so many roundings a unit: that of n one way, the others the other. */
  function chooser(n, root, roundings) {
    const wasm = newInstance();
    const weights = buildWeights(wasm, family, n);
    const floats = new Float64Array(wasm.memory.buffer, weights);
    const first = floats.indexOf(wasm.weightOf(weights, n)) - n;
    for (const value of range(2, n)) {
      floats[first + value] *= 1 + (value === n ? 1 : -1) * roundings * (value - 1) * 2 ** -53;
    }
    const sampler = wasm.startSamples(weights, n, root.charCodeAt(0), SEED, 0);
    const random = generatorOf(wasm, sampler);
    return (bits) => {
      setNext(wasm, random, bits << 11n);
      return choiceOf(topSplit(formulaText(wasm, wasm.nextSample(sampler))).split(","), root);
    };
  }

  test.each([0, 12, -12])("draws beside a boundary are exact, with weights off by %i roundings a unit", (roundings) => {
    for (const n of [16, 36, 100]) {
      for (const root of [ANY_ROOT, ...family.gates.slice(1)]) {
        const ends = endsOf(n, root);
        const total = ends.at(-1).end;
        const exactly = (bits) => ends.find(({ end }) => bits * total < end * ONE)?.choice;
        const offsets = [1, 2, 18 * n].flatMap((offset) => [-offset, offset]);
        const draws = ends
          .flatMap(({ end }) => offsets.map((offset) => (end * ONE) / total + BigInt(offset)))
          .filter((bits) => bits < ONE && exactly(bits) === (exactly(bits + 1n) ?? ends.at(-1).choice));
        expect(draws.map(chooser(n, root, roundings))).toEqual(draws.map(exactly));
      }
    }
  });

  test("a draw on a boundary falls to each side as often as it should", () => {
    const ends = endsOf(16, ANY_ROOT);
    const [[below, above], total] = [ends, ends.at(-1).end];
    const share = Number((below.end * ONE) % total) / Number(total);
    expectDistribution(
      Array(500)
        .fill((below.end * ONE) / total)
        .map(chooser(16, ANY_ROOT, 0)),
      new Map([
        [below.choice, share],
        [above.choice, 1 - share],
      ]),
    );
  });
});

describe("a rank", () => {
  const core = new Core(coreModule, chooseLimits());
  const { wasm } = core;
  const draw = (random, count) => core.natural(wasm.drawRank(random, core.putNatural(count), core.putNatural(count)));

  test("is drawn again if its bits are among those that the count leaves over", () => {
    // 2^32 is no multiple of 1,001, and the surplus of the rank 0 is the draw 0.
    const ranks = range(1, 20).map((seed) => {
      const random = wasm.newRandom(BigInt(seed), 0);
      setNext(wasm, random, 0n);
      return draw(random, 1000n);
    });
    expect(new Set(ranks).size).toBeGreaterThan(15);
  });

  test.each(range(24, 33))("is uniform below 3·2^%i, wherever the limbs part", (bits) => {
    const random = wasm.newRandom(SEED, 0);
    const thirds = range(1, 600).map(() => Number(draw(random, 3n << BigInt(bits)) >> BigInt(bits)));
    expectDistribution(thirds, new Map([0, 1, 2].map((third) => [third, 1 / 3])));
  });
});
