// A quick, incomplete search for a formula of a number that the moduli did not dismiss. It goes down to the table by
// steps "minus s, divided by p", with more primes than the windows have, and leaves a path as soon as that has spent
// more than its share of the ones. Its "yes" is a formula; its "no" means nothing.

import { wordInverse } from "../../arithmetic/montgomery";
import { create } from "../../memory/heap";
import { newView, View } from "../../memory/view";
import { idealOnes } from "../bounds";
import { usefulPrimes } from "./factors";

const RAREST_PRIME = 700;
/** How many ones a path may fall behind at the first try, and at the last. */
const FIRST_SLACK = 4;
const LAST_SLACK = 6;
const MOST_NODES = 400;
/** The ones that a path needs for each ideal one lie between these. */
const LEAST_RATE = 1.0;
const MOST_RATE = 1.22;
const BUDGETS = 256 + LAST_SLACK;
const SAMPLE = 64;

@unmanaged
export class Descent {
  ones!: View<u8>;
  tabled: u64 = 0;
  subtracts: bool = false;
  /** For each prime p: its ones, and for odd p the numbers such that p divides v when v·inverse ≤ limit. */
  count: i32 = 0;
  costs!: View<u8>;
  inverses!: View<u64>;
  limits!: View<u64>;
  /** By ones left plus the slack: the largest value that is worth trying. */
  reaches!: View<u64>;
  slack: i32 = 0;
  /** The nodes of the last call. */
  nodes: i32 = 0;

  /** Prepares for numbers near n: the ones left may fall evenly from the budget to those of a lucky table entry. */
  aim(n: u64, budget: i32): void {
    let lucky = -1.3;
    for (let back = 1; back <= SAMPLE; back++) lucky += f64(this.ones[i32(this.tabled) - back]) / SAMPLE;
    const distance = max(idealOnes(f64(n) / f64(this.tabled)), 1);
    const rate = min(max((budget - FIRST_SLACK - lucky) / distance, LEAST_RATE), MOST_RATE);
    const ratio = Math.exp(1 / (rate * idealOnes(Math.E)));
    let reach = f64(n) * Math.exp(-budget * Math.log(ratio));
    for (let left = 0; left <= budget + LAST_SLACK; left++, reach *= ratio) this.reaches[left] = u64(reach);
  }

  /** Whether it finds a formula of n ≥ `tabled` with at most `budget` < 256 ones. */
  finds(n: u64, budget: i32): bool {
    this.nodes = 0;
    for (this.slack = FIRST_SLACK; this.slack <= LAST_SLACK; this.slack++) if (this.fits(n, budget, 0)) return true;
    return false;
  }

  /** Factors in a row commute, so the value itself is divided only by the primes from number `firstPrime` on. */
  private fits(value: u64, budget: i32, firstPrime: i32): bool {
    if (value < this.tabled) return i32(this.ones[i32(value)]) <= budget;
    for (let s = 0; s < budget && value <= this.reaches[budget - s + this.slack] && this.nodes < MOST_NODES; s++) {
      if (this.fitsAsProduct(value - s, budget - s, s === 0 ? firstPrime : 0)) return true;
      if (this.subtracts && s > 0 && this.fitsAsProduct(value + s, budget - s, 0)) return true;
    }
    return false;
  }

  private fitsAsProduct(value: u64, budget: i32, firstPrime: i32): bool {
    const inverses = this.inverses;
    const limits = this.limits;
    this.nodes++;
    if (firstPrime === 0 && (value & 1) === 0 && this.fits(value >> 1, budget - 2, 0)) return true;
    for (let index = max(firstPrime, 1), count = this.count; index < count; index++) {
      const rest = value * inverses[index];
      if (rest <= limits[index] && this.fits(rest, budget - this.costs[index], index)) return true;
    }
    return false;
  }
}

/** Needs `tabled` ≥ 1024. */
export function newDescent(ones: View<u8>, tabled: u64, subtracts: bool): Descent {
  const descent = create<Descent>();
  const primes = usefulPrimes(ones, RAREST_PRIME);
  descent.ones = ones;
  descent.tabled = tabled;
  descent.subtracts = subtracts;
  descent.count = primes.length;
  descent.costs = newView<u8>(primes.length);
  descent.inverses = newView<u64>(primes.length);
  descent.limits = newView<u64>(primes.length);
  descent.reaches = newView<u64>(BUDGETS);
  for (let index = 1; index < primes.length; index++) {
    const prime = u64(primes.items[index]);
    descent.costs[index] = ones[i32(prime)];
    descent.inverses[index] = wordInverse(prime);
    descent.limits[index] = u64.MAX_VALUE / prime;
  }
  return descent;
}
