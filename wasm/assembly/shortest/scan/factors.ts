// The primes by which a scan divides: those that divide often, and take few ones for their size.

import { List, newList, View } from "../../memory/view";
import { idealOnes } from "../bounds";

/** How much less often a shortest formula uses a prime, for each one of its defect, as a logarithm. */
const DECAY = 0.4;

/** About how often a step of a shortest formula multiplies by this prime. */
export function usefulness(ones: View<u8>, prime: i32): f64 {
  return Math.exp(DECAY * (idealOnes(prime) - f64(ones[prime]))) / prime;
}

/** Those with a usefulness of at least 1 / `rarest`, rising. Needs the table up to `rarest`. */
export function usefulPrimes(ones: View<u8>, rarest: i32): List<i32> {
  const primes = newList<i32>();
  for (let value = 2; value <= rarest; value++) {
    let divisor = 2;
    while (divisor * divisor <= value && value % divisor !== 0) divisor++;
    if (divisor * divisor > value && usefulness(ones, value) * rarest >= 1) primes.push(value);
  }
  return primes;
}
