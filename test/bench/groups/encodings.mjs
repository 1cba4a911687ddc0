import { createEngine } from "integer-formulas";
import { time } from "../measure.mjs";
import { countPrimes } from "../peers/eratosthenes.mjs";
import { growth, speedup } from "../report.mjs";

export const title = "Encodings, the sieve and the constants";

async function timeFresh(rounds, work) {
  let check;
  const ms = await time(rounds, (engine) => (check = work(engine)), createEngine);
  return { ms, check };
}

/** Of a power of 3, whose bits are as good as random. Rounds are about equally long, and so equally disturbed. */
async function timeForm(form, digits) {
  const n = String(3n ** BigInt(Math.floor(digits / Math.log10(3))));
  const repeats = 30_000 / digits;
  const { ms } = await timeFresh(50, (engine) => {
    for (let done = 0; done < repeats; done++) engine.encode(n, { form });
  });
  return { ms: ms / repeats };
}

export const sides = {
  sieve: () => timeFresh(15, (engine) => engine.sieve(2 ** 24).primeCount),
  eratosthenes: () => timeFresh(9, () => countPrimes(2 ** 24)),
  constants: () => timeFresh(25, (engine) => void engine.constants(1000)),
  lopsided: () => timeFresh(3, (engine) => void engine.constants(30, { lopsided: true })),
  count: () => timeFresh(9, (engine) => void engine.count(10_000)),
  goodsteinShort: () => timeForm("goodstein", 1000),
  goodsteinLong: () => timeForm("goodstein", 10_000),
  hornerShort: () => timeForm("horner", 1000),
  hornerLong: () => timeForm("horner", 10_000),
};

export function compare(side) {
  speedup("Fresh sieve to 2^24", "a byte sieve of Eratosthenes", side("sieve"), side("eratosthenes"));
  const count = side("count");
  speedup("Fresh constants to 1,000 digits", "our fresh count at 10,000", side("constants"), count);
  growth("Fresh lopsided constants to 30 digits", "our fresh count at 10,000", side("lopsided"), count);
  for (const form of ["goodstein", "horner"]) {
    growth(`The ${form} form at 10,000 digits`, "the same at 1,000", side(`${form}Long`), side(`${form}Short`));
  }
}
