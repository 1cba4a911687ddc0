// The paper's four set recurrences. None is run: each member follows from its rank.

import { allows, type Limits, limitError, within } from "../base/limits.ts";
import { log2 } from "../base/magnitude.ts";
import { binaryForm, goodstein } from "../encodings/binary.ts";
import type { PrimePower } from "../encodings/factoring/factorizer.ts";
import { HornerSet } from "../encodings/horner-set.ts";
import { primesBelow } from "../encodings/sieve.ts";
import { termsOfValue } from "../encodings/terms.ts";
import { Towers } from "../encodings/tower.ts";
import { fromText } from "../syntax/text.ts";
import type { Postfix } from "../syntax/tokens.ts";
import { Output } from "../syntax/write/output.ts";
import type { WrittenFormula } from "../syntax/write/write.ts";
import { type Context, declare } from "./declaration/operation.ts";
import { valueOfRatio } from "./encode.ts";
import { spelling } from "./parameters/common.ts";
import { page, pageOf } from "./parameters/page.ts";
import { choice, optional, wholeNumber } from "./parameters/parameter.ts";

export interface SetItem<Formula = WrittenFormula> {
  /** The text `p/q` if it is not whole, and null if it is too long to write. */
  value: bigint | string | null;
  formula: Formula;
}

export interface SetsResult<Formula = WrittenFormula> {
  name: SetName;
  iterations: number;
  count: bigint;
  offset: bigint;
  items: SetItem<Formula>[];
  /** The offset of the next page, or null after the last one. */
  next: bigint | null;
}

interface RankedSet {
  count: bigint;
  item(rank: bigint): SetItem<Postfix>;
}

const DIGITS_PER_BIT = Math.log10(2);

function checkCount(bits: number, limits: Limits): void {
  if (allows(limits, "setDigits", bits * DIGITS_PER_BIT)) return;
  throw limitError(limits, "setDigits", "After so many iterations the set is too large");
}

/** Applies a rule n → about 2^n to the starting set's size, 2. */
function towerOfCounts(iterations: bigint, next: (count: bigint) => bigint, limits: Limits): bigint {
  let count = 2n;
  for (let done = 0n; done < iterations; done++) {
    checkCount(Number(count), limits);
    count = next(count);
  }
  return count;
}

function zetaCount(iterations: bigint, limits: Limits): bigint {
  return towerOfCounts(iterations, (count) => 1n << count, limits);
}

/** Each prime in turn appends, for every earlier member m, m·p, …, m·p^top and then m/p, …, m/p^top. */
function rationalAt(rank: bigint, primes: readonly number[], top: bigint): PrimePower[] {
  const powers: PrimePower[] = [];
  let rest = rank;
  for (let index = primes.length - 1; index >= 0; index--) {
    const earlier = (2n * top + 1n) ** BigInt(index);
    if (rest < earlier) continue;
    const place = (rest - earlier) % (2n * top);
    rest = (rest - earlier) / (2n * top);
    powers.unshift([BigInt(primes[index]), Number(place < top ? place + 1n : top - place - 1n)]);
  }
  return powers;
}

const SETS = {
  goodstein: (iterations, { limits }, output) => ({
    count: towerOfCounts(iterations, (count) => (2n << count) - 1n, limits),
    item: (rank) => ({ value: rank + 1n, formula: binaryForm(termsOfValue(rank + 1n), goodstein, output) }),
  }),

  zeta(iterations, context) {
    const towers = new Towers(context);
    const count = zetaCount(iterations, context.limits);
    return { count, item: (rank) => ({ value: rank + 1n, formula: towers.of(rank + 1n) }) };
  },

  rationals(iterations, context) {
    const towers = new Towers(context);
    const top = zetaCount(iterations, context.limits);
    const primes = primesBelow(context.core, Number(top) + 1);
    checkCount(primes.length * log2(2n * top + 1n), context.limits);
    return {
      count: (2n * top + 1n) ** BigInt(primes.length),
      item(rank) {
        const powers = rationalAt(rank, primes, top);
        const side = (sign: number): bigint =>
          powers.reduce((all, [prime, exponent]) => all * prime ** BigInt(Math.max(0, sign * exponent)), 1n);
        return { value: valueOfRatio(side(1), side(-1)), formula: towers.ofPowers(powers) };
      },
    };
  },

  horner(iterations, { limits }) {
    const set = new HornerSet();
    for (let done = 0n; done < iterations; done++) {
      set.iterate();
      checkCount(log2(set.count), limits);
    }
    let digitsSoFar = 0;
    return {
      count: set.count,
      item(rank) {
        const { text, bits, value } = set.member(rank);
        const digits = Math.floor(bits * DIGITS_PER_BIT) + 1;
        if (digits > limits.encodeDigits) return { value: null, formula: fromText(text) };
        digitsSoFar += digits;
        within(limits, "outputSize", digitsSoFar, "The length of the page's values so far");
        return { value: value(), formula: fromText(text) };
      },
    };
  },
} satisfies Record<string, (iterations: bigint, context: Context, output: Output) => RankedSet>;

export type SetName = "goodstein" | "zeta" | "rationals" | "horner";

export const sets = declare({
  paths: ["/v1/sets/:name"],
  help: "A page of one of the paper's sets of canonical forms.",
  example: "/v1/sets/goodstein?iterations=1&two=x",
  parameters: {
    name: choice("The set.", Object.keys(SETS) as SetName[]),
    iterations: optional(wholeNumber("How often the recurrence is applied.", 0n), 1n),
    ...page,
    ...spelling,
  },
  run(input, context): SetsResult {
    const { name, iterations, offset } = input;
    const output = new Output(input, context);
    const { count, item }: RankedSet = SETS[name](iterations, context, output);
    const { length, next } = pageOf(input, count, context.limits);
    const items = context.core.collect(length, (index) => {
      const { value, formula } = item(offset + BigInt(index));
      return { value, formula: output.write(formula) };
    });
    return { name, iterations: Number(iterations), count, offset, items, next };
  },
});
