// The paper's four set recurrences. None is run: each member follows from its rank.

import type { Limits } from "../base/limits.ts";
import { allows, limitError, within } from "../base/limits.ts";
import { log2 } from "../base/magnitude.ts";
import type { Workspace } from "../module/core.ts";
import { fromText } from "../syntax/text.ts";
import type { Postfix } from "../syntax/tokens.ts";
import { writeFraction } from "../syntax/value/arithmetic.ts";
import type { Room } from "./binary.ts";
import { binaryForm, goodstein } from "./binary.ts";
import type { PrimePower } from "./factoring/factorizer.ts";
import { HornerSet } from "./horner-set.ts";
import { primesBelow } from "./sieve.ts";
import { termsOfValue } from "./terms.ts";
import { Towers } from "./tower.ts";

export interface RankedSet {
  count: bigint;
  /** The value is the text `p/q` if it is not whole, and null if it is too long to write. */
  item(rank: bigint): { value: bigint | string | null; formula: Postfix };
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

export const SETS = {
  goodstein: (iterations, { limits }, room) => ({
    count: towerOfCounts(iterations, (count) => (2n << count) - 1n, limits),
    item: (rank) => ({ value: rank + 1n, formula: binaryForm(termsOfValue(rank + 1n), goodstein, room) }),
  }),

  zeta(iterations, workspace) {
    const towers = new Towers(workspace);
    const count = zetaCount(iterations, workspace.limits);
    return { count, item: (rank) => ({ value: rank + 1n, formula: towers.of(rank + 1n) }) };
  },

  rationals(iterations, workspace) {
    const towers = new Towers(workspace);
    const top = zetaCount(iterations, workspace.limits);
    const primes = primesBelow(workspace.core, Number(top) + 1);
    checkCount(primes.length * log2(2n * top + 1n), workspace.limits);
    return {
      count: (2n * top + 1n) ** BigInt(primes.length),
      item(rank) {
        const powers = rationalAt(rank, primes, top);
        const side = (sign: number): bigint =>
          powers.reduce((all, [prime, exponent]) => all * prime ** BigInt(Math.max(0, sign * exponent)), 1n);
        return {
          value: writeFraction({ numerator: side(1), denominator: side(-1) }),
          formula: towers.ofPowers(powers),
        };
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
} satisfies Record<string, (iterations: bigint, workspace: Workspace, room: Room) => RankedSet>;
