import fc from "fast-check";
import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { chooseLimits } from "../../dist/lib/base/limits.js";
import { Core } from "../../dist/lib/module/core.js";
import { Effort } from "../../dist/lib/shortest/effort.js";
import { Prover } from "../../dist/lib/shortest/prover.js";
import { coreModule, familyBits } from "../support/module.js";
import { range, valueIn } from "../support/naive.js";
import { refusal } from "../support/refusal.js";

const engine = await createEngine();
const core = new Core(coreModule, chooseLimits());
const TINY_TABLE = 256;
const defectOf = (n, ones) => ones - (3 * Math.log(Number(n))) / Math.log(3);

/** Runs `check` with a search for numbers up to `top` that may look up only the tiny table. */
function withProver(gates, top, check) {
  core.run({}, () => check(new Prover(core, familyBits({ gates }), top, new Effort(1e12), 99, TINY_TABLE)));
}

function expectFewest(prover, gates, n, ones) {
  expect([n, prover.fits(BigInt(n), ones - 1), prover.fits(BigInt(n), ones)]).toEqual([n, false, true]);
  const { postfix } = prover.tabled.candidateOfPlan(prover.plan);
  expect([valueIn(postfix, { gates, lopsided: true }), postfix.length]).toEqual([BigInt(n), 2 * ones - 1]);
}

describe.each(["+*", "+^", "+*^"])("on a tiny table, the search with %s", (gates) => {
  const top = gates === "+*" ? 1e7 : 1e6;
  const table = engine.onesTable(top, { gates });

  test("agrees with the table on a run, on every record, and at random", () => {
    const records = range(15, 60).flatMap((ones) =>
      table.includes(ones) ? [table.indexOf(ones), table.lastIndexOf(ones)] : [],
    );
    const random = fc.sample(fc.noBias(fc.integer({ min: 5000, max: top })), 1500);
    withProver(gates, BigInt(top), (prover) => {
      for (const n of [...range(TINY_TABLE, 5000), ...records, ...random]) expectFewest(prover, gates, n, table[n]);
    });
  });

  test("agrees with the table from an empty memo too", () => {
    fc.assert(
      fc.property(fc.noBias(fc.integer({ min: 65536, max: top })), (n) => {
        expect(engine.shortest(n, { gates })).toMatchObject({ ones: table[n], lowerBound: table[n], optimal: true });
      }),
    );
  });

  test("gives a window past the table's limit that is the table's", async () => {
    const narrow = await createEngine({ limits: { onesTable: 1000, onesTableWithPowers: 1000 } });
    const { terms } = narrow.sequence("ones", { gates, from: top - 999, to: top });
    expect(terms.map(Number)).toEqual([...table.subarray(top - 999)]);
  });
});

describe.each([44n, 54n, 64n])("the low-defect filter for %i bits", (bits) => {
  test("hides no low number of the table, and changes no answer", () => {
    const table = engine.onesTable(1e7, { gates: "+*" });
    withProver("+*", 2n ** bits - 1n, (prover) => {
      const hidden = [];
      for (let n = TINY_TABLE; n <= 1e7; n++) {
        if (defectOf(n, table[n]) < (n < 3e5 ? 4.6 : 3.3) && !prover.fits(BigInt(n), table[n])) hidden.push(n);
      }
      expect(hidden).toEqual([]);
      for (const n of fc.sample(fc.noBias(fc.integer({ min: 5000, max: 1e7 })), 1000))
        expectFewest(prover, "+*", n, table[n]);
    });
  });

  test("hides no large number that is made cheaply", () => {
    const smooth = fc
      .tuple(fc.nat(3), fc.nat(18))
      .map(([twos, threes]) => [2n ** BigInt(twos) * 3n ** BigInt(threes + 1), 2 * twos + 3 * threes + 3]);
    const { cheap } = fc.letrec((tie) => ({
      cheap: fc.oneof(
        { maxDepth: 3 },
        smooth,
        fc.tuple(tie("cheap"), smooth).map(([[a, i], [b, j]]) => [(a + 1n) * b, i + 1 + j]),
        fc.tuple(tie("cheap"), tie("cheap")).map(([[a, i], [b, j]]) => [(a + 1n) * (b + 1n), i + j + 2]),
      ),
    }));
    const made = fc.sample(cheap, 20000).filter(([n]) => n < 2n ** bits);
    expect(made.length).toBeGreaterThan(5000);
    withProver("+*", 2n ** bits - 1n, (prover) =>
      expect(made.filter(([n, ones]) => !prover.fits(n, ones))).toEqual([]),
    );
  });
});

// As the native peer in test/bench/peers gives them.
test.each([
  ["353942783", 63],
  ["516743639", 63],
  ["872573642639", 89],
  ["2^47-1", 99],
  ["2^48", 96],
  ["2^61-1", 127],
  ["781868038946081762", 125],
])("%s takes %i ones with + and *", (n, ones) => {
  expect(engine.shortest(n, { gates: "+*" })).toMatchObject({ ones, optimal: true });
});

test("the top of 64 bits is proven", () => {
  expect(engine.shortest("2^64-1", { gates: "+*" }).optimal).toBe(true);
});

test("a search with no filter gives the same answers", () => {
  for (const n of fc.sample(fc.noBias(fc.bigInt({ min: 2n ** 30n, max: 2n ** 42n })), 40)) {
    const { ones } = engine.shortest(n, { gates: "+*" });
    core.run({}, () => expectFewest(new Prover(core, 1, n, new Effort(1e10), -1), "+*", n, ones));
  }
});

test("effort bounds the work, and the answer is the same whatever is cached", async () => {
  for (const [n, gates] of [
    ["987654321987654321", "+*"],
    ["711969249", "+*^"],
    ["711969249", "+^"],
    ["7^200+5^100*11", "+*^"],
  ]) {
    const truth = engine.shortest(n, { gates });
    for (const effort of [0, 1e4, 1e6, 1e7]) {
      const answer = engine.shortest(n, { gates, effort, notation: "postfix" });
      expect((await createEngine()).shortest(n, { gates, effort, notation: "postfix" })).toEqual(answer);
      expect(valueIn(answer.formula, { gates })).toBe(truth.n);
      expect(answer.lowerBound).toBeLessThanOrEqual(truth.ones);
      expect(answer.ones).toBeGreaterThanOrEqual(truth.lowerBound);
      expect(answer.optimal).toBe(answer.ones === answer.lowerBound);
      if (effort <= 1e4) expect(answer.optimal).toBe(false);
    }
  }
});

test("windows stand alone", () => {
  for (const [gates, from] of [
    ["+*", 353942780n],
    ["+*", 10n ** 15n],
    ["+*^", 10n ** 8n],
  ]) {
    const { terms } = engine.sequence("ones", { gates, from, to: from + 5n });
    expect(terms).toEqual(terms.map((_, index) => BigInt(engine.shortest(from + BigInt(index), { gates }).ones)));
  }
});

test("a window that cannot be proven is refused", async () => {
  const edge = await createEngine({ limits: { effort: 2e9 } });
  expect(refusal(() => edge.sequence("ones", { gates: "+*", from: "1e18", to: "1e18+9999" })).limitName).toBe("effort");
  expect(refusal(() => edge.sequence("ones", { from: "1e12", to: "1e12" })).limitName).toBe("windowBitsWithPowers");
});

test("a long search can be cancelled", () => {
  const controller = new AbortController();
  let reports = 0;
  const options = {
    effort: 1e10,
    signal: controller.signal,
    onProgress: () => ++reports === 100 && controller.abort(),
  };
  expect(() => engine.shortest("987654321987654", options)).toThrow("abort");
});
