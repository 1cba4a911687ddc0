// The primes of the number-theoretic transform, largest first: p ≡ 1 (mod 2^12) with 2^28 < p < 2^30,
// each with a root of unity of order 2^12. They are found on demand, four candidates at a time.

import { newView, View, viewAt } from "../memory/view";
import { LANES, Moduli } from "./lanes";

export const PRIME_BITS = 30;
export const ROOT_ORDER_BITS = 12;
export const ROOT_ORDER = 1 << ROOT_ORDER_BITS;
/** Enough for 470,000 bits, and fewer than exist. */
const MOST_PRIMES = 16384;

const primes = viewAt<u32>(memory.data((MOST_PRIMES + LANES) * sizeof<u32>(), 16));
const roots = viewAt<u32>(memory.data((MOST_PRIMES + LANES) * sizeof<u32>(), 16));
const candidates = viewAt<u32>(memory.data(16, 16));
const witnesses = viewAt<u32>(memory.data(16, 16));
const moduli = changetype<Moduli>(memory.data(offsetof<Moduli>(), 16));
let found = 0;
let lastCandidate: u32 = (1 << PRIME_BITS) + 1;

function hasTinyFactor(n: u32): bool {
  return n % 3 === 0 || n % 5 === 0 || n % 7 === 0 || n % 11 === 0 || n % 13 === 0 || n % 17 === 0 || n % 19 === 0;
}

/** The least of 3, 5, 7, 11 and 13 that is not a square modulo n, or 0. By reciprocity, as n ≡ 1 (mod 4). */
function nonSquare(n: u32): u32 {
  if (n % 3 === 2) return 3;
  if ((0b01100 >> (n % 5)) & 1) return 5;
  if ((0b1101000 >> (n % 7)) & 1) return 7;
  if ((0b10111000100 >> (n % 11)) & 1) return 11;
  return (0b0100111100100 >> (n % 13)) & 1 ? 13 : 0;
}

/**
 * If w^(2^11) = −1 (mod n), then w has order 2^12 modulo each prime factor of n, so each is 1 mod 2^12.
 * That leaves only these few divisors to rule out.
 */
function hasFactorOfTheSameShape(n: u32): bool {
  for (let divisor: u32 = ROOT_ORDER + 1; divisor * divisor <= n; divisor += ROOT_ORDER) {
    if (n % divisor === 0) return true;
  }
  return false;
}

function tryFourCandidates(): void {
  for (let lane = 0; lane < LANES; ) {
    lastCandidate -= ROOT_ORDER;
    candidates[lane] = lastCandidate;
    if (hasTinyFactor(lastCandidate)) continue;
    witnesses[lane] = nonSquare(lastCandidate);
    if (witnesses[lane] !== 0) lane++;
  }
  moduli.choose(candidates.vector(0));
  const root = moduli.power(moduli.toMontgomery(witnesses.vector(0)), i32x4.shr_u(moduli.p, ROOT_ORDER_BITS));
  const halfTurn = moduli.power(root, i32x4.splat(ROOT_ORDER / 2));
  const isMinusOne = i32x4.bitmask(i32x4.eq(i32x4.add(halfTurn, moduli.one), moduli.p));
  witnesses.setVector(0, root);
  for (let lane = 0; lane < LANES; lane++) {
    if (((isMinusOne >> lane) & 1) === 0 || hasFactorOfTheSameShape(candidates[lane])) continue;
    primes[found] = candidates[lane];
    roots[found++] = witnesses[lane];
  }
}

/** The primes of so many groups. Traps past `MOST_PRIMES`, which the host's limits keep away. */
export function firstPrimes(groups: i32): View<u32> {
  if (LANES * groups > MOST_PRIMES) unreachable();
  while (found < LANES * groups) tryFourCandidates();
  return primes;
}

/** The four primes of a group. */
export function primeGroup(group: i32): View<u32> {
  return firstPrimes(group + 1).from(LANES * group);
}

/** Their roots of unity, in Montgomery form. Needs `primeGroup(group)` first. */
export function rootsOfUnity(group: i32): v128 {
  return roots.vector(LANES * group);
}

/** A lower bound on log₂ of a group's product. The margin is for rounding. */
function groupBits(group: i32): f64 {
  return LANES * Math.log(primeGroup(group)[LANES - 1]) * Math.LOG2E - 1e-9;
}

/**
 * For each value from 1 to n, how many groups have a product above 2^(base + slope·value + 1). The spare bit is
 * what `crt.ts` and `crt-table.ts` need.
 */
export function groupsAlong(base: f64, slope: f64, n: i32): View<i32> {
  const groups = newView<i32>(n + 1);
  let covered: f64 = 0;
  for (let value = 1, used = 0; value <= n; value++) {
    while (covered <= base + slope * value + 1) covered += groupBits(used++);
    groups[value] = used;
  }
  return groups;
}
