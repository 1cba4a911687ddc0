import { createEngine } from "integer-formulas";
import { describe, expect, test } from "vitest";
import { atomSplits, counts, FAMILIES, GATE_SETS, range } from "../support/naive.js";
import { refusal } from "../support/refusal.js";
import { digitsOf, rounded } from "./digits.js";

const engine = await createEngine();

const placesOf = (text) => text.split(".")[1]?.length ?? 0;
const log10Of = (count) => String(count).length + Math.log10(Number(`0.${String(count).slice(0, 17)}`));

/** π·10^places, by the series Σ 2^(k+1)·k!²/(2k+1)!. */
function pi(places) {
  let sum = 0n;
  for (let term = 2n * 10n ** BigInt(places + 10), k = 1n; term > 0n; term = (term * k) / (2n * k++ + 1n)) sum += term;
  return sum / 10n ** 10n;
}

describe("plain families", () => {
  test("have the published constants", () => {
    // OEIS A242970 and A242955.
    expect(engine.constants(50, { gates: "+*" })).toMatchObject({
      rho: expect.stringMatching(/^4\.07656178527604619860402285281502026/),
      c: expect.stringMatching(/^0\.1456918546999792945604248360579/),
      errorBound: "proven",
    });
    expect(engine.constants({ gates: "+", digits: 12 })).toMatchObject({ rho: "4.00000000000", c: "0.141047395887" });
    expect(engine.constants(1)).toMatchObject({ rho: "4", c: "0.1" });
    expect(digitsOf(engine.constants().c).toString()).toHaveLength(30);
  });

  test.each(GATE_SETS)("%s: the equations change sign within half a unit of the 1,000th digit", (gates) => {
    const [last, places] = [3500, 1030];
    const one = 10n ** BigInt(places);
    const table = engine.countTable(last / 2, { gates });
    const atoms = range(0, last).map((n) =>
      n < 2
        ? BigInt(n)
        : atomSplits(n, { gates }).reduce((sum, [, left, right]) => sum + table[left] * table[right], 0n),
    );
    const valueAt = (terms, rho) => terms.reduceRight((sum, term) => (sum * one) / rho + term * one, 0n);
    const ends = (text) =>
      [-5n, 5n].map((half) => (10n * digitsOf(text) + half) * 10n ** BigInt(places - placesOf(text) - 1));

    const { rho, c } = engine.constants(1000, { gates });
    expect(ends(rho).map((end) => 4n * valueAt(atoms, end) > one)).toEqual([true, false]);
    const [sharperRho] = ends(engine.constants(1020, { gates }).rho);
    const slope = valueAt(
      atoms.map((term, n) => term * BigInt(n)),
      sharperRho,
    );
    expect(ends(c).map((end) => 4n * end * end * pi(places) > slope * one * one)).toEqual([false, true]);
  });

  test("every length is the rounding of a longer one", () => {
    const long = engine.constants(200);
    for (const digits of range(1, 120)) {
      const { rho, c } = engine.constants(digits);
      expect([rho, c].map(digitsOf)).toEqual([rounded(long.rho, digits), rounded(long.c, digits)]);
    }
  });
});

describe.each(GATE_SETS)("lopsided %s", (gates) => {
  const family = { gates, lopsided: true };

  test("the exact counts approach the estimate as 1 + (a·ln n + b)/n", () => {
    const { rho, c } = engine.constants(17, family);
    const table = engine.countTable(4000, family);
    const excess = (n) => {
      const inverse = ((digitsOf(rho) ** BigInt(n)) << 60n) / (table[n] * 10n ** BigInt(placesOf(rho) * n));
      return n * Math.log(n ** 1.5 / ((Number(c) * Number(inverse)) / 2 ** 60));
    };
    // Halving n cancels a and b in a second difference. An error e in ρ would leave 9·10^6·e, and one in c 1,000·e.
    const smooth = (n) => (excess(n - 1) + 2 * excess(n) + excess(n + 1)) / 4;
    expect(Math.abs(smooth(3996) - 2 * smooth(1998) + smooth(999))).toBeLessThan(0.002);
  });
});

test.each(FAMILIES)("estimate and ratio agree with the exact counts of %o", (family) => {
  const table = counts(120, family);
  const { rho, c } = engine.constants(17, family);
  const { terms } = engine.sequence("ratio", { ...family, to: 120 });
  for (const n of [1, 2, 3, 16, 77, 120]) {
    const expected = (Number(c) * Number(rho) ** n) / n ** 1.5;
    expect(engine.estimate(n, family)).toMatchObject({
      estimate: expected.toExponential(5),
      log10: Math.log10(expected).toFixed(6),
    });
    expect(terms[n - 1]).toBe((Number(table[n]) / expected).toPrecision(10));
  }
  expect(engine.sequence("ratio", { ...family, from: 77, to: 78 }).terms).toEqual(terms.slice(76, 78));
});

test("far estimates", () => {
  // log₁₀ 4 = 0.602059991327962390427477789449, and log₁₀(1/(4√π)) = −0.85063492767.
  expect(engine.estimate("1e18", { gates: "+" })).toMatchObject({
    log10: "602059991327962362.576843",
    estimate: "3.77436e+602059991327962362",
  });
  expect(Number(engine.estimate(10_000).log10)).toBeCloseTo(log10Of(engine.count(10_000).count), 3);
  expect(engine.estimate("1e18", { gates: "+", lopsided: true }).log10).toMatch(/^39635\d{13}\.\d{6}$/);
});

test("an estimate takes an n as long as a shortest formula does, unless its own limit is set", async () => {
  const tight = await createEngine({ limits: { constantDigits: 1000, shortestDigits: 1000 } });
  // With + alone the logarithm starts with the digits of log₁₀ 4, and n = 10^999 gives it 999 before the point.
  expect(tight.estimate("1e999", { gates: "+" }).log10).toMatch(/^602059991327962390427477789448\d{969}\.\d{6}$/);
  expect(tight.estimate("1e999").log10.slice(0, 90)).toBe(tight.estimate("1e100").log10.slice(0, 90));
  const own = await createEngine({ limits: { estimate: 1e18 } });
  expect(refusal(() => own.estimate("1e18+1")).limitName).toBe("estimate");
});

test("what cannot be stood behind is refused", () => {
  expect(refusal(() => engine.constants(51, { lopsided: true }))).toMatchObject({
    limitName: "lopsidedDigits",
    message: expect.stringMatching(/asymptotic series/),
  });
  expect(refusal(() => engine.constants("1e400")).limitName).toBe("constantDigits");
  expect(refusal(() => engine.estimate("1e10000")).limitName).toBe("shortestDigits");
  expect(refusal(() => engine.constants(0)).code).toBe("invalid_input");
  expect(refusal(() => engine.sequence("ratio", { root: "mul" })).code).toBe("invalid_input");
});

test("lopsided + agrees with a least-squares extrapolation of 16,000 exact counts", () => {
  // That method shares nothing with the expansion's coefficients, and gave 2.49086422207152379087206239.
  expect(engine.constants(24, { gates: "+", lopsided: true }).rho).toBe("2.49086422207152379087206");
});
