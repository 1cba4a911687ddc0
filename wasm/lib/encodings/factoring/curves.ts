// Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters. A curve finds the prime p
// if its order modulo p has only factors below a bound, but for one that may be larger. The curves come in
// a fixed order, so the same n always takes the same work.

import type { Modulus } from "./modulus.ts";

type Point = readonly [x: bigint, z: bigint];

const FIRST_BOUND = 120;
/** The bound rises by this with each curve that finds nothing. */
const BOUND_GROWTH = 1.06;
/** The second stage reaches so many times the bound. */
const SECOND_STAGE = 40;
/** Its giant step. A number coprime to it is within half of it from a multiple. */
const WHEEL = 210;

class Curve {
  readonly start: Point;
  readonly #modulus: Modulus;
  /** (A + 2)/4 as a fraction, which saves an inverse. */
  readonly #top: bigint;
  readonly #bottom: bigint;

  constructor(modulus: Modulus, sigma: bigint) {
    const [u, v] = [sigma * sigma - 5n, 4n * sigma];
    this.#modulus = modulus;
    this.start = [u ** 3n, v ** 3n];
    this.#top = (v - u) ** 3n * (3n * u + v);
    this.#bottom = 16n * u ** 3n * v;
  }

  double([x, z]: Point): Point {
    const { n } = this.#modulus;
    const [sum, difference] = [((x + z) * (x + z)) % n, ((x - z) * (x - z)) % n];
    const [gap, scaled] = [sum - difference, difference * this.#bottom];
    return [(sum * scaled) % n, (gap * (scaled + gap * this.#top)) % n];
  }

  /** p + q, given p − q. */
  add(p: Point, q: Point, difference: Point): Point {
    const { n } = this.#modulus;
    const [plus, minus] = [(p[0] * q[0] - p[1] * q[1]) % n, (p[0] * q[1] - p[1] * q[0]) % n];
    return [(plus * plus * difference[1]) % n, (minus * minus * difference[0]) % n];
  }

  /** Montgomery's ladder. Needs 1 ≤ k < 2^31. */
  times(k: number, point: Point): Point {
    const top = 31 - Math.clz32(k);
    this.#modulus.payForProducts(12 * top + 5);
    let [low, high] = [point, this.double(point)];
    for (let bit = top - 1; bit >= 0; bit--) {
      const sum = this.add(low, high, point);
      if ((k >> bit) & 1) [low, high] = [sum, this.double(high)];
      else [low, high] = [this.double(low), sum];
    }
    return low;
  }

  /** A number that p divides if, modulo p, the point's order is a prime from about `from` to `to`. */
  sweep(point: Point, from: number, to: number): bigint {
    const { n } = this.#modulus;
    const twice = this.double(point);
    const babies: Point[] = [];
    this.#modulus.payForProducts(4 * WHEEL);
    for (let odd = 1, before = point, now = point; odd < WHEEL / 2; odd += 2) {
      if (odd % 3 !== 0 && odd % 5 !== 0 && odd % 7 !== 0) babies.push(now);
      [before, now] = [now, this.add(now, twice, before)];
    }
    const stride = this.times(WHEEL, point);
    const first = Math.max(1, Math.floor(from / WHEEL));
    let [giant, next] = [this.times(first, stride), this.times(first + 1, stride)];
    let product = 1n;
    for (let place = first * WHEEL; place <= to; place += WHEEL) {
      this.#modulus.payForProducts(2 * babies.length + 7);
      for (const [x, z] of babies) product = (product * (giant[0] * z - giant[1] * x)) % n;
      [giant, next] = [next, this.add(next, stride, giant)];
    }
    return product;
  }
}

/** A proper divisor of a composite that is no prime power. Only the budget stops the search. */
export function findDivisor(modulus: Modulus, primes: readonly number[]): bigint {
  for (let sigma = 6n, bound = FIRST_BOUND; ; sigma++) {
    const curve = new Curve(modulus, sigma);
    let point = curve.start;
    for (const prime of primes) {
      if (prime > bound) break;
      let power = prime;
      while (power * prime <= bound) power *= prime;
      point = curve.times(power, point);
    }
    let divisor = modulus.gcdWith(point[1]);
    if (divisor === 1n) divisor = modulus.gcdWith(curve.sweep(point, bound, SECOND_STAGE * bound));
    if (divisor !== 1n && divisor !== modulus.n) return divisor;
    // A curve that finds every factor at once had too high a bound.
    bound = Math.min(primes[primes.length - 1], divisor === 1n ? bound * BOUND_GROWTH : bound / 2 + 1);
  }
}
