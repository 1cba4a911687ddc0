// Trial division by the primes below `TRIAL_BOUND`.

import { View } from "../memory/view";
import { wordInverse } from "./montgomery";
import { high, isWord, isZero, low, oddPart, quotientByOdd, twosOf, Wide, wide } from "./wide";

export const TRIAL_BOUND = 1024;
const ODD_TRIAL_PRIMES = 171;

/** An odd p divides a word n exactly when n·inverse, which is then the quotient, is at most `largestQuotient`. */
@unmanaged
class TrialPrime {
  inverse: u64 = 0;
  largestQuotient: u64 = 0;
  prime: u64 = 0;
}

const trialPrimes = memory.data(ODD_TRIAL_PRIMES * offsetof<TrialPrime>(), 8);
let listed = 0;

function trialPrime(index: i32): TrialPrime {
  return changetype<TrialPrime>(trialPrimes + index * offsetof<TrialPrime>());
}

/** Needs an odd number from 3 to `TRIAL_BOUND`², and an earlier `removeSmallPrimes`. */
export function isTrialPrime(odd: u64): bool {
  for (let index = 0; index < listed; index++) {
    const trial = trialPrime(index);
    if (trial.prime * trial.prime > odd) break;
    if (odd * trial.inverse <= trial.largestQuotient) return false;
  }
  return true;
}

function listTrialPrimes(): void {
  for (let odd: u64 = 3; odd < u64(TRIAL_BOUND); odd += 2) {
    if (!isTrialPrime(odd)) continue;
    const entry = trialPrime(listed++);
    entry.prime = odd;
    entry.inverse = wordInverse(odd);
    entry.largestQuotient = u64.MAX_VALUE / odd;
  }
}

/** Writes the prime factors of n ≥ 1 below `TRIAL_BOUND`, and then what is left of n. Returns the count of primes. */
export function removeSmallPrimes(n: Wide, primes: View<Wide>): i32 {
  if (listed === 0) listTrialPrimes();
  let count = 0;
  while (count < twosOf(n)) primes[count++] = wide(2);
  let rest = oddPart(n);
  let index = 0;
  while (index < ODD_TRIAL_PRIMES && !isWord(rest)) {
    const prime = wide(trialPrime(index).prime);
    const quotient = quotientByOdd(rest, prime, trialPrime(index).inverse);
    if (isZero(quotient)) index++;
    else {
      primes[count++] = prime;
      rest = quotient;
    }
  }
  let word = low(rest);
  for (; index < ODD_TRIAL_PRIMES; index++) {
    const trial = trialPrime(index);
    for (; word * trial.inverse <= trial.largestQuotient; word *= trial.inverse) primes[count++] = wide(trial.prime);
  }
  primes[count] = wide(word, high(rest));
  return count;
}
