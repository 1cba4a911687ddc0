// From residues back to naturals: Garner's method, a group of four primes at a time.
//
// With Q_g the product of group g and P_g that of all groups before it, the prime p of group g has
// the basis number P_g·Q_g/p. A natural x is held as one digit below p for each prime, such that
// Σ digit·basis ≡ x modulo all primes so far. Basis numbers of later groups are 0 modulo earlier
// primes, and those of one group are 0 modulo each other's, so a group's four digits come at once
// from one dot product with the digits before them. Nothing depends on x or on how many groups
// follow, so a whole table shares the set-up and each entry stops at the groups that it needs.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { LANES, Moduli } from "./lanes";
import { limbsFor, Natural, newNatural } from "./natural";
import { primeGroup } from "./primes";

export const DIGIT_BITS = 30;

@unmanaged
export class Garner {
  moduli!: Moduli;
  /** The basis numbers of earlier groups modulo this group's primes, in Montgomery form. */
  column!: View<v128>;
  /** The reciprocal of each prime's own basis number. */
  reciprocal!: v128;
  earlierDigits: i32 = 0;

  /** Needs `moduli` to hold this group. */
  prepare(group: i32): void {
    const moduli = this.moduli;
    let product = moduli.one;
    for (let earlier = 0; earlier <= group; earlier++) {
      const primes = primeGroup(earlier);
      const a = moduli.toMontgomery(i32x4.splat(primes[0]));
      const b = moduli.toMontgomery(i32x4.splat(primes[1]));
      const c = moduli.toMontgomery(i32x4.splat(primes[2]));
      const d = moduli.toMontgomery(i32x4.splat(primes[3]));
      const withAB = moduli.multiply(product, moduli.multiply(a, b));
      const cd = moduli.multiply(c, d);
      const withCD = moduli.multiply(product, cd);
      const column = this.column.from(LANES * earlier);
      column[0] = moduli.multiply(withCD, b);
      column[1] = moduli.multiply(withCD, a);
      column[2] = moduli.multiply(withAB, d);
      column[3] = moduli.multiply(withAB, c);
      product = moduli.multiply(withAB, cd);
    }
    this.earlierDigits = LANES * group;
    // Each of this group's four is zero outside its own lane.
    const own = this.column.from(this.earlierDigits);
    this.reciprocal = moduli.invert(v128.or(v128.or(own[0], own[1]), v128.or(own[2], own[3])));
  }

  /** Appends this group's digits, given the residues in Montgomery form. */
  @inline
  appendDigits(digits: View<u32>, residues: v128): void {
    const moduli = this.moduli;
    const missing = moduli.subtract(
      moduli.fromMontgomery(residues),
      moduli.combine(digits, this.column, this.earlierDigits),
    );
    digits.setVector(this.earlierDigits, moduli.multiply(missing, this.reciprocal));
  }
}

export function newGarner(moduli: Moduli, groups: i32): Garner {
  const garner = create<Garner>();
  garner.moduli = moduli;
  garner.column = newView<v128>(LANES * groups);
  return garner;
}

/**
 * The k in Σ digit·basis = x + k·M, where M is the product of all primes used and x < M/2.
 * Over M the sum is Σ digit/p of the last group, plus under 2^−110 from the rest, and it lies in [k, k + ½).
 */
export function overshoot(digits: View<u32>, groups: i32): i32 {
  const primes = primeGroup(groups - 1);
  let turns = 0.25;
  for (let lane = 0; lane < LANES; lane++) turns += f64(digits[LANES * (groups - 1) + lane]) / f64(primes[lane]);
  return i32(turns);
}

/** Room for any Σ digit·basis over so many groups. */
export function limbsForGroups(groups: i32): i32 {
  return limbsFor(LANES * DIGIT_BITS * groups + 3);
}

/** Yields the basis numbers in order. */
@unmanaged
export class Basis {
  /** The product of the groups whose basis numbers have all been yielded. */
  modulus!: Natural;
  current!: Natural;
  yielded: i32 = 0;

  next(): Natural {
    const primes = primeGroup(this.yielded / LANES);
    const own = this.yielded++ % LANES;
    this.current.set(this.modulus);
    for (let lane = 0; lane < LANES; lane++) {
      if (lane !== own) this.current.setMultiple(this.current, primes[lane]);
    }
    if (own === LANES - 1) this.modulus.setMultiple(this.current, primes[own]);
    return this.current;
  }
}

export function newBasis(groups: i32): Basis {
  const basis = create<Basis>();
  basis.current = newNatural(limbsForGroups(groups));
  basis.modulus = newNatural(limbsForGroups(groups));
  basis.modulus.setSmall(1);
  return basis;
}

/** One natural from its digits, in linear memory. `crt-table.ts` is faster for many. */
export function naturalFromDigits(digits: View<u32>, groups: i32): Natural {
  const basis = newBasis(groups);
  const natural = newNatural(limbsForGroups(groups));
  for (let index = 0; index < LANES * groups; index++) natural.addMultiple(basis.next(), digits[index]);
  natural.addMultiple(basis.modulus, -overshoot(digits, groups));
  return natural;
}
