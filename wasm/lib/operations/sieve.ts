import { within } from "../base/limits.ts";
import { primesFrom, primeTableFor } from "../encodings/sieve.ts";
import { Towers } from "../encodings/tower.ts";
import { Output } from "../syntax/write/output.ts";
import type { WrittenFormula } from "../syntax/write/write.ts";
import { declare } from "./declaration/operation.ts";
import { spelling } from "./parameters/common.ts";
import { page, pageOf } from "./parameters/page.ts";
import { wholeNumber } from "./parameters/parameter.ts";

/** The numbers from 2^k + 1 to 2^(k+1), or to n in the last octave. */
export interface Octave {
  from: bigint;
  to: bigint;
  primeCount: number;
  compositeCount: number;
}

export interface SieveResult<Formula = WrittenFormula> {
  n: bigint;
  primeCount: number;
  octaves: Octave[];
  offset: bigint;
  primes: { value: bigint; formula: Formula }[];
  /** The offset of the next page, or null after the last one. */
  next: bigint | null;
}

export const sieve = declare({
  paths: ["/v1/sieve/:n"],
  help: "The primes up to n by the tower sieve: their counts by octave, and a page of their tower forms.",
  example: "/v1/sieve/32?two=x",
  parameters: { n: wholeNumber("The last number to sieve, such as 1000 or 2^24.", 1n), ...page, ...spelling },
  run(input, context): SieveResult {
    const { core, limits } = context;
    const n = within(limits, "sieve", input.n, "n");
    const table = primeTableFor(core, n, limits.sieve);
    const primesUpTo = (x: number): number => core.wasm.primesUpTo(table, x);

    const octaves: Octave[] = [];
    for (let low = 1; low < n; low *= 2) {
      const high = Math.min(n, 2 * low);
      const primeCount = primesUpTo(high) - primesUpTo(low);
      octaves.push({ from: BigInt(low + 1), to: BigInt(high), primeCount, compositeCount: high - low - primeCount });
    }

    const primeCount = primesUpTo(n);
    const { length, next } = pageOf(input, BigInt(primeCount), limits);
    const values = length > 0 ? primesFrom(core, table, Number(input.offset), length) : [];
    const [towers, output] = [new Towers(context), new Output(input, context)];
    const primes = core.collect(length, (index) => {
      const value = BigInt(values[index]);
      return { value, formula: output.write(towers.ofPowers([[value, 1]])) };
    });
    return { n: input.n, primeCount, octaves, offset: input.offset, primes, next };
  },
});
