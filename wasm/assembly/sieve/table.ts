// What the tower sieve leaves: a bit for each odd number, set where the number was built, and running
// counts of the gaps. The gaps are the odd primes.

import { create, extraOf } from "../memory/heap";
import { View, viewAt } from "../memory/view";

/** A word of 64 bits covers 2^7 numbers. */
export const WORD_SHIFT = 7;

@unmanaged
export class PrimeTable {
  words: i32 = 0;
  built!: View<u64>;
  /** The gaps in all earlier words. */
  gapsBefore!: View<i32>;

  /** The odd primes up to x, which the sieve must have reached. */
  @inline
  gapsUpTo(x: i32): i32 {
    const odds = (x + 1) >> 1;
    return this.gapsBefore[odds >> 6] + i32(popcnt(~this.built[odds >> 6] & ((u64(1) << u64(odds & 63)) - 1)));
  }
}

/** One block, with nothing built but 1. It has a spare word, so that `gapsUpTo` can read at its very end. */
export function newPrimeTable(words: i32): PrimeTable {
  const table = create<PrimeTable>(u64(words + 1) * (sizeof<u64>() + sizeof<i32>()));
  table.words = words;
  table.built = viewAt<u64>(extraOf(table));
  table.gapsBefore = viewAt<i32>(table.built.from(words + 1).address);
  table.built.clear(words + 1);
  table.built[0] = 1;
  table.gapsBefore[0] = 0;
  return table;
}

/** π(x), for x within the table. */
export function primesUpTo(table: PrimeTable, x: i32): i32 {
  return x < 2 ? 0 : 1 + table.gapsUpTo(x);
}

/** Writes the primes with ranks from `first` (2 has rank 0) to before `end`. The table must hold them. */
export function listPrimes(table: PrimeTable, first: i32, end: i32, primes: View<i32>): void {
  if (first === 0 && end > 0) primes[0] = 2;
  let word = 0;
  for (let stride = 1 << 24; stride > 0; stride >>= 1) {
    if (word + stride < table.words && table.gapsBefore[word + stride] < first) word += stride;
  }
  for (let rank = table.gapsBefore[word] + 1; rank < end; word++) {
    for (let gaps = ~table.built[word]; gaps !== 0 && rank < end; gaps &= gaps - 1, rank++) {
      if (rank >= first) primes[rank - first] = (word << WORD_SHIFT) + 2 * i32(ctz(gaps)) + 1;
    }
  }
}
