// The factors that the search must try. It meets m, m/2, m/3, m/6 and so on, which share their large primes,
// so those are found once and cached.

import { insertLargePrimes, MOST_PRIME_FACTORS, removeSmallPrimes, roughPart, TRIAL_BOUND } from "../arithmetic/factor";
import { create } from "../memory/heap";
import { List, newList, newView, newZeros, View } from "../memory/view";
import { SCRAMBLE } from "./memo";

/** What a factoring costs for each bit past 20, in the search's units of work. */
const WORK_PER_BIT = 120;

@unmanaged
export class Divisors {
  ones!: View<u8>;
  tabled: u64 = 0;
  primes!: View<u64>;
  /** Pairs of a number with no small factor, and its least prime. */
  cache!: View<u64>;
  shift: u64 = 0;
  all!: List<u64>;
  /** The factors of every number on the search's path. */
  stack!: List<u64>;

  /**
   * Pushes the divisors from 2 to √value, less some that have a shortest product of their own: a product
   * with such a factor is also one with a smaller factor. Returns the work done.
   */
  push(value: u64): i32 {
    const primes = this.primes;
    const all = this.all;
    let count = removeSmallPrimes(value, primes);
    let work = 0;
    for (let rough = roughPart(primes, count); rough > 1; count++) {
      const entry = this.cache.from(2 * i32((rough * SCRAMBLE) >> this.shift));
      if (rough < u64(TRIAL_BOUND * TRIAL_BOUND)) {
        primes[count++] = rough;
        break;
      }
      if (entry[0] !== rough) {
        insertLargePrimes(rough, primes.from(count), 0);
        entry[0] = rough;
        entry[1] = primes[count];
        work += WORK_PER_BIT * (44 - i32(clz(rough)));
      }
      primes[count] = entry[1];
      rough = entry[1] === rough ? 1 : rough / entry[1];
    }

    // A hair over the root; one divisor too many does no harm.
    const root = u64(sqrt(f64(value))) + 1;
    all.length = 0;
    all.push(1);
    for (let index = 0, from = 0; index < count && primes[index] <= root; index++) {
      const prime = primes[index];
      const to = all.length;
      if (index === 0 || prime !== primes[index - 1]) from = 0;
      for (; from < to; from++) {
        const part = all.items[from];
        if (f64(i64(part)) * f64(i64(prime)) > f64(i64(root))) continue;
        all.push(part * prime);
        if (!this.isShortestProduct(part, prime)) this.stack.push(part * prime);
      }
    }
    return work + all.length;
  }

  @inline
  private isShortestProduct(part: u64, prime: u64): bool {
    const ones = this.ones;
    return part * prime < this.tabled && ones[i32(part * prime)] === ones[i32(part)] + ones[i32(prime)];
  }
}

export function newDivisors(ones: View<u8>, tabled: i32, cacheBits: i32): Divisors {
  const divisors = create<Divisors>();
  divisors.ones = ones;
  divisors.tabled = tabled;
  divisors.primes = newView<u64>(MOST_PRIME_FACTORS);
  divisors.cache = newZeros<u64>(2 << cacheBits);
  divisors.shift = 64 - cacheBits;
  divisors.all = newList<u64>();
  divisors.stack = newList<u64>();
  return divisors;
}
