// Factors any number below 2^128 into proven primes: trial division, then Brent's form of Pollard's rho for short
// numbers and elliptic curves for long ones. A word is proven prime by Miller–Rabin, and a longer number by Lucas's test.

import { View, viewAt } from "../memory/view";
import { divisorByCurve, productsOfCurve } from "./curves";
import { addModulo, gcdWithOdd, multiplyModulo, wordInverse } from "./montgomery";
import { chooseModulus, multiply, power, residueOf, residueOfOne, subtract } from "./residues";
import { removeSmallPrimes, TRIAL_BOUND } from "./trial";
import {
  bitLength,
  equals,
  exactQuotient,
  isBelow,
  isLess,
  isWord,
  low,
  moved,
  oddPart,
  twosOf,
  Wide,
  wide,
} from "./wide";

/** Of a word. */
export const MOST_PRIME_FACTORS = 64;
/** Room for the primes of a number, and for those that proving them takes. */
export const PRIME_ROOM = 256;
const STEPS_PER_GCD = 64;
/** From here on, curves are quicker than rho. */
const FIRST_FOR_CURVES: u64 = 1 << 54;
const FIRST_BOUND = 30;
const LAST_BOUND = 20_000;
/** A product of two words costs about so many of one. */
const WIDE_PRODUCT = 3;

/** No composite below 2^64 is a strong probable prime to all of these (Jim Sinclair's bases). */
const WITNESSES = viewAt<u32>(memory.data<u32>([2, 325, 9375, 28178, 450775, 9780504, 1795265022]));
const WITNESS_COUNT = 7;

const scratch = viewAt<Wide>(memory.data(PRIME_ROOM * sizeof<Wide>(), 16));
let products: i64 = 0;
let lastProduct = i64.MAX_VALUE;

/** A running count of work, in modular products of one word. */
export function factoringWork(): i64 {
  return products;
}

/** Once the count passes this, factoring stops, and may leave primes out. */
export function limitFactoring(work: i64): void {
  lastProduct = work;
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
    products += 64 - i32(clz(n));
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
function divisorByRho(n: u64): u64 {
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
        products += 2 * STEPS_PER_GCD;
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

/** A proper divisor of an odd composite. The bound rises while curves find nothing, and falls if they find all. */
function findDivisor(n: Wide): Wide {
  if (isWord(n) && low(n) < FIRST_FOR_CURVES) return wide(divisorByRho(low(n)));
  chooseModulus(n);
  let divisor = n;
  for (let sigma: u32 = 6, bound = FIRST_BOUND; equals(divisor, n) || isBelow(divisor, 2); sigma++) {
    if (products > lastProduct) break;
    products += productsOfCurve(bound) * (isWord(n) ? 1 : WIDE_PRODUCT);
    divisor = divisorByCurve(sigma, bound);
    bound = equals(divisor, n) ? bound / 2 + 1 : min(bound + FIRST_BOUND + bound / 32, LAST_BOUND);
  }
  return divisor;
}

function raise(base: u32, exponent: Wide): Wide {
  products += 2 * WIDE_PRODUCT * bitLength(exponent);
  return power(residueOf(base), exponent);
}

/** Needs the modulus to be `before` + 1. */
function isStrongProbablePrime(before: Wide, base: u32): bool {
  let residue = raise(base, oddPart(before));
  if (equals(residue, residueOfOne())) return true;
  for (let left = twosOf(before); left > 0; left--, residue = multiply(residue, residue)) {
    if (equals(residue, subtract(wide(0), residueOfOne()))) return true;
  }
  return false;
}

/**
 * Lucas's test, for an odd n past a word. If each prime q of n − 1 has a base a with a^(n−1) = 1 and a^((n−1)/q) ≠ 1,
 * then n − 1 divides the order of the group of units, so n is prime. A composite fails the strong test of some base.
 */
function isWidePrime(n: Wide, room: View<Wide>): bool {
  const before = moved(n, -1);
  chooseModulus(n);
  if (!isStrongProbablePrime(before, 2)) return false;
  const count = factorizeWide(before, room);
  chooseModulus(n);
  for (let index = count - 1, base: u32 = 2; index >= 0; index--) {
    if (index > 0 && equals(room[index], room[index - 1])) continue;
    while (equals(raise(base, exactQuotient(before, room[index])), residueOfOne())) {
      if (!isStrongProbablePrime(before, ++base)) return false;
    }
  }
  return true;
}

function isRoughPrime(n: Wide, room: View<Wide>): bool {
  return isBelow(n, TRIAL_BOUND * TRIAL_BOUND) || (isWord(n) ? isOddPrime(low(n)) : isWidePrime(n, room));
}

/** Inserts the prime factors of n ≥ 1, which has none below `TRIAL_BOUND`, in order. Returns the new count. */
export function insertLargePrimes(n: Wide, primes: View<Wide>, count: i32): i32 {
  if (isBelow(n, 2) || products > lastProduct) return count;
  if (!isRoughPrime(n, primes.from(count))) {
    const divisor = findDivisor(n);
    return insertLargePrimes(exactQuotient(n, divisor), primes, insertLargePrimes(divisor, primes, count));
  }
  let at = count;
  for (; at > 0 && isLess(n, primes[at - 1]); at--) primes[at] = primes[at - 1];
  primes[at] = n;
  return count + 1;
}

/** Writes the prime factors of n ≥ 1, rising and with repeats, and returns how many there are. Needs `PRIME_ROOM`. */
function factorizeWide(n: Wide, primes: View<Wide>): i32 {
  const count = removeSmallPrimes(n, primes);
  return insertLargePrimes(primes[count], primes, count);
}

/** The same for a word. */
export function factorize(n: u64, primes: View<u64>): i32 {
  const count = factorizeWide(wide(n), scratch);
  for (let index = 0; index < count; index++) primes[index] = low(scratch[index]);
  return count;
}

/** The same for the host, which has no vectors. */
export function factorizeTwoWords(lowWord: u64, highWord: u64, primes: View<Wide>): i32 {
  return factorizeWide(wide(lowWord, highWord), primes);
}
