// The tower sieve. A composite of the octave (2^k, 2^(k+1)] is a product of powers of primes from earlier
// octaves, in just one way with the primes rising. The sieve builds each such product once; what it leaves
// out is prime. An even number is a power of two times an odd one, so only the odd ones need a place.
//
// It is fast because most composites end in a large prime to the first power: for a fixed start m, those
// primes are one run of the list, found by two look-ups, and each costs a product and a bit. A long octave
// is built in segments whose bits stay in cache.

import { create } from "../memory/heap";
import { progress } from "../memory/job";
import { List, newList, View, viewAt } from "../memory/view";
import { newPrimeTable, PrimeTable, WORD_SHIFT } from "./table";

const SEGMENT = 1 << 22;

@unmanaged
export class Sieve {
  table!: PrimeTable;
  /** The odd primes found so far, as far as they can divide an odd composite of the table. */
  primes!: List<i32>;
  /** The segment is (low, high]. */
  low: i32 = 0;
  high: i32 = 0;
  end: i32 = 0;
  composites: i32 = 0;

  /** Builds the segment's products of `start` with powers of the primes from index `first` on. */
  extend(start: i32, first: i32): void {
    const primes = this.primes.items;
    const bits = viewAt<u8>(this.table.built.address);
    const room = this.high / start;
    if (start > 1) {
      const from = max(first, this.table.gapsUpTo(this.low / start));
      const to = this.table.gapsUpTo(room);
      for (let index = from; index < to; index++) mark(bits, start * primes[index]);
      this.composites += max(0, to - from);
    }
    for (let index = first; index < this.primes.length; index++) {
      const prime = primes[index];
      if (prime * prime > room) break;
      for (let power = prime; i64(power) * prime <= room; power *= prime) {
        this.extend(start * power, index + 1);
        if (start * power * prime <= this.low) continue;
        mark(bits, start * power * prime);
        this.composites++;
      }
    }
  }

  /** Counts the segment's gaps, and lists those that later octaves will need. */
  complete(): void {
    const table = this.table;
    for (let word = this.low >> WORD_SHIFT; word < this.high >> WORD_SHIFT; word++) {
      table.gapsBefore[word + 1] = table.gapsBefore[word] + i32(popcnt(~table.built[word]));
    }
    const last = min(this.high, this.end / 3);
    for (let word = this.low >> WORD_SHIFT; word <= last >> WORD_SHIFT; word++) {
      for (let gaps = ~table.built[word]; gaps !== 0; gaps &= gaps - 1) {
        const prime = (word << WORD_SHIFT) + 2 * i32(ctz(gaps)) + 1;
        if (prime > this.low && prime <= last) this.primes.push(prime);
      }
    }
  }
}

function mark(bits: View<u8>, odd: i32): void {
  bits[odd >> 4] = bits[odd >> 4] | (u8(1) << u8((odd >> 1) & 7));
}

/** Needs 1 ≤ n ≤ 2^30. */
export function startSieve(n: i32): Sieve {
  const sieve = create<Sieve>();
  sieve.table = newPrimeTable(((n - 1) >> WORD_SHIFT) + 1);
  sieve.primes = newList<i32>();
  sieve.end = sieve.table.words << WORD_SHIFT;
  sieve.high = 2;
  return sieve;
}

export function stepSieve(sieve: Sieve): f64 {
  sieve.low = sieve.high;
  sieve.high = min(sieve.end, sieve.low + min(sieve.low, SEGMENT));
  sieve.extend(1, 0);
  sieve.complete();
  return progress(sieve.high, sieve.end);
}

export function sieveResult(sieve: Sieve): PrimeTable {
  return sieve.table;
}

/** How many odd products were built. It equals the number of odd composites, since none is built twice. */
export function compositesBuilt(sieve: Sieve): i32 {
  return sieve.composites;
}
