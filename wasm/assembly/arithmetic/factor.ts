// Factors any number below 2^64: trial division, a deterministic Miller–Rabin test, and Brent's form of
// Pollard's rho.

import { View, viewAt } from "../memory/view";
import { addModulo, gcdWithOdd, multiplyModulo, wordInverse } from "./montgomery";

export const MOST_PRIME_FACTORS = 64;
export const TRIAL_BOUND = 1024;
const ODD_TRIAL_PRIMES = 171;
const STEPS_PER_GCD = 64;

/** An odd p divides n exactly when n·inverse, which is then the quotient, is at most `largestQuotient`. */
@unmanaged
class TrialPrime {
  inverse: u64 = 0;
  largestQuotient: u64 = 0;
  prime: u64 = 0;
}

const trialPrimes = memory.data(ODD_TRIAL_PRIMES * offsetof<TrialPrime>(), 8);
let listed = 0;

/** No composite below 2^64 is a strong probable prime to all of these (Jim Sinclair's bases). */
const WITNESSES = viewAt<u32>(memory.data<u32>([2, 325, 9375, 28178, 450775, 9780504, 1795265022]));
const WITNESS_COUNT = 7;

function trialPrime(index: i32): TrialPrime {
  return changetype<TrialPrime>(trialPrimes + index * offsetof<TrialPrime>());
}

function listTrialPrimes(): void {
  for (let odd: u64 = 3; odd < u64(TRIAL_BOUND); odd += 2) {
    let index = 0;
    while (index < listed && odd * trialPrime(index).inverse > trialPrime(index).largestQuotient) index++;
    if (index < listed) continue;
    const entry = trialPrime(listed++);
    entry.prime = odd;
    entry.inverse = wordInverse(odd);
    entry.largestQuotient = u64.MAX_VALUE / odd;
  }
}

/** Needs an odd n ≥ 3. */
export function isOddPrime(n: u64): bool {
  const inverse = wordInverse(n);
  const one = (0 - n) % n;
  let rSquared = addModulo(one, one, n);
  for (let doubling = 0; doubling < 6; doubling++) {
    // 2^(2^k) in Montgomery form, which at k = 6 is R².
    rSquared = multiplyModulo(rSquared, rSquared, n, inverse);
  }
  const twos = ctz(n - 1);
  for (let index = 0; index < WITNESS_COUNT; index++) {
    let square = multiplyModulo(u64(WITNESSES[index]) % n, rSquared, n, inverse);
    if (square === 0) continue;
    let power = one;
    for (let rest = n >> twos; rest !== 0; rest >>= 1, square = multiplyModulo(square, square, n, inverse)) {
      power = multiplyModulo(power, select(square, one, rest & 1), n, inverse);
    }
    if (power === one) continue;
    for (let left = twos; power !== n - one; power = multiplyModulo(power, power, n, inverse)) {
      if (--left === 0) return false;
    }
  }
  return true;
}

function gap(a: u64, b: u64): u64 {
  return max(a, b) - min(a, b);
}

/** A proper divisor of an odd composite. */
function findDivisor(n: u64): u64 {
  const inverse = wordInverse(n);
  let divisor = n;
  for (let shift: u64 = 1; divisor === n; shift++) {
    let anchor: u64 = 0;
    let walker: u64 = 2;
    let saved = walker;
    divisor = 1;
    for (let run = STEPS_PER_GCD; divisor === 1; run *= 2) {
      anchor = walker;
      for (let done = 0; done < run && divisor === 1; done += STEPS_PER_GCD) {
        saved = walker;
        let product: u64 = 1;
        for (let step = 0; step < STEPS_PER_GCD; step++) {
          walker = addModulo(multiplyModulo(walker, walker, n, inverse), shift, n);
          product = multiplyModulo(product, gap(anchor, walker), n, inverse);
        }
        divisor = gcdWithOdd(product, n);
      }
    }
    if (divisor !== n) break;
    // The last batch caught every factor, so go through it again a step at a time.
    do {
      saved = addModulo(multiplyModulo(saved, saved, n, inverse), shift, n);
      divisor = gcdWithOdd(gap(anchor, saved), n);
    } while (divisor === 1);
  }
  return divisor;
}

/** Inserts the prime factors of n, which has none below `TRIAL_BOUND`, in order. Returns the new count. */
export function insertLargePrimes(n: u64, primes: View<u64>, count: i32): i32 {
  if (n >= u64(TRIAL_BOUND * TRIAL_BOUND) && !isOddPrime(n)) {
    const divisor = findDivisor(n);
    return insertLargePrimes(n / divisor, primes, insertLargePrimes(divisor, primes, count));
  }
  let at = count;
  for (; at > 0 && primes[at - 1] > n; at--) primes[at] = primes[at - 1];
  primes[at] = n;
  return count + 1;
}

/** Where `removeSmallPrimes` leaves the part of n that has no factor below `TRIAL_BOUND`. */
export function roughPart(primes: View<u64>, count: i32): u64 {
  return primes[count];
}

/** Writes the prime factors of n ≥ 1 that are below `TRIAL_BOUND`, and returns how many there are. */
export function removeSmallPrimes(n: u64, primes: View<u64>): i32 {
  if (listed === 0) listTrialPrimes();
  let count = 0;
  let rest = n;
  for (; (rest & 1) === 0; rest >>= 1) primes[count++] = 2;
  for (let index = 0; index < ODD_TRIAL_PRIMES; index++) {
    const trial = trialPrime(index);
    for (; rest * trial.inverse <= trial.largestQuotient; rest *= trial.inverse) primes[count++] = trial.prime;
  }
  primes[count] = rest;
  return count;
}

/** Writes the prime factors of n ≥ 1, rising and with repeats, and returns how many there are. */
export function factorize(n: u64, primes: View<u64>): i32 {
  const count = removeSmallPrimes(n, primes);
  const rough = roughPart(primes, count);
  return rough === 1 ? count : insertLargePrimes(rough, primes, count);
}
