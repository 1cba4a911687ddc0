// From residues back to naturals: Garner's method, a group of four primes at a time.
//
// With Q_g the product of group g and P_g that of all groups before it, the prime p of group g has
// the basis number P_g·Q_g/p. A natural x is held as one digit below p for each prime, such that
// Σ digit·basis ≡ x modulo all primes so far. Basis numbers of later groups are 0 modulo earlier
// primes, and those of one group are 0 modulo each other's, so a group's four digits come at once
// from one dot product with the digits before them. It takes linear memory, and suits a few numbers.
// `crt-table.ts` is faster for many.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { LANES, Moduli, newModuli } from "./lanes";
import { limbsFor, Natural, newNatural } from "./natural";
import { PRIME_BITS, primeGroup } from "./primes";

@unmanaged
export class Garner {
  moduli!: Moduli;
  /** The basis numbers of earlier groups modulo this group's primes, in Montgomery form. */
  column!: View<v128>;
  /** The reciprocal of each prime's own basis number. */
  reciprocal!: v128;
  earlierDigits: i32 = 0;

  prepare(group: i32): void {
    const moduli = this.moduli;
    moduli.choose(primeGroup(group).vector(0));
    let product = moduli.one;
    for (let earlier = 0; earlier <= group; earlier++) {
      const primes = primeGroup(earlier);
      const a = moduli.toMontgomery(i32x4.splat(primes[0]));
      const b = moduli.toMontgomery(i32x4.splat(primes[1]));
      const c = moduli.toMontgomery(i32x4.splat(primes[2]));
      const d = moduli.toMontgomery(i32x4.splat(primes[3]));
      const withAB = moduli.product(product, moduli.product(a, b));
      const cd = moduli.product(c, d);
      const withCD = moduli.product(product, cd);
      const column = this.column.from(LANES * earlier);
      column[0] = moduli.product(withCD, b);
      column[1] = moduli.product(withCD, a);
      column[2] = moduli.product(withAB, d);
      column[3] = moduli.product(withAB, c);
      product = moduli.product(withAB, cd);
    }
    this.earlierDigits = LANES * group;
    // Each of this group's four is zero outside its own lane.
    const own = this.column.from(this.earlierDigits);
    this.reciprocal = moduli.invert(v128.or(v128.or(own[0], own[1]), v128.or(own[2], own[3])));
  }

  /** Appends this group's digits, given the residues in Montgomery form. */
  appendDigits(digits: View<u32>, residues: v128): void {
    const moduli = this.moduli;
    const missing = moduli.subtract(
      moduli.fromMontgomery(residues),
      moduli.combine(digits, this.column, this.earlierDigits),
    );
    digits.setVector(this.earlierDigits, moduli.product(missing, this.reciprocal));
  }
}

export function newGarner(groups: i32): Garner {
  const garner = create<Garner>();
  garner.moduli = newModuli();
  garner.column = newView<v128>(LANES * groups);
  return garner;
}

/**
 * The k in Σ digit·basis = x + k·M, where M is the product of all primes used and x < M/2.
 * Over M the sum is Σ digit/p of the last group, plus under 2^−110 from the rest, and it lies in [k, k + ½).
 */
function overshoot(digits: View<u32>, groups: i32): i32 {
  const primes = primeGroup(groups - 1);
  let turns = 0.25;
  for (let lane = 0; lane < LANES; lane++) turns += f64(digits[LANES * (groups - 1) + lane]) / f64(primes[lane]);
  return i32(turns);
}

/** Room for any Σ digit·basis over so many groups. */
export function limbsForGroups(groups: i32): i32 {
  return limbsFor(LANES * PRIME_BITS * groups + 3);
}

/** By Horner's rule, from the last group down. */
export function naturalFromDigits(digits: View<u32>, groups: i32): Natural {
  const natural = newNatural(limbsForGroups(groups));
  const excess = newNatural(limbsForGroups(groups));
  const own = newNatural(limbsForGroups(1));
  const product = newNatural(limbsForGroups(1));
  excess.setSmall(overshoot(digits, groups));
  for (let group = groups - 1; group >= 0; group--) {
    const primes = primeGroup(group);
    own.setSmall(0);
    product.setSmall(1);
    for (let lane = 0; lane < LANES; lane++) {
      natural.setMultiple(natural, primes[lane]);
      excess.setMultiple(excess, primes[lane]);
      own.setMultiple(own, primes[lane]);
      own.addMultiple(product, digits[LANES * group + lane]);
      product.setMultiple(product, primes[lane]);
    }
    natural.addMultiple(own, 1);
  }
  natural.addMultiple(excess, -1);
  return natural;
}
