// From residues back to naturals, for many numbers of rising size, two at a time. With M the product of the primes
// and y = x/(M/p) mod p, the sum Σ y·M/p is x plus ⌊Σ y/p⌋ times M. `crt-tree.ts` makes the sum.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { Node, newTree, readDigits } from "./crt-tree";
import { both, productSum } from "./fft";
import { factorAt, fold, LANES, Moduli } from "./lanes";
import { Natural, newNatural } from "./natural";
import { firstPrimes } from "./primes";

@unmanaged
export class Converter {
  groups: i32 = 0;
  root!: Node;
  /** The node that has just the groups in use. */
  top!: Node;
  allModuli!: View<v128>;
  /** M/p modulo each prime, in Montgomery form. */
  cofactors!: View<v128>;
  /** As factors, what takes a residue in Montgomery form to its y. */
  weights!: View<v128>;
  /** 1/p as floats. */
  reciprocals!: View<f64>;
  y!: View<v128>;
  digits!: View<v128>;
  sum!: Natural;

  /**
   * Overwrites two entries, which may be one, with their values. Their limbs hold their residues, reduced and in
   * Montgomery form. Needs values below M/2, and `groups` no less than in the last call.
   */
  convert(first: Natural, second: Natural, groups: i32): void {
    if (groups > this.groups) this.cover(groups);
    // Σ y/p is an integer plus x/M, so a quarter more is far from any integer.
    let turns = f64x2.splat(0.25);
    for (let group = 0; group < groups; group++) {
      const p = this.moduliOf(group).p;
      const weight = factorAt(this.weights, group);
      const a = fold(weight.times(first.limbs.vector(LANES * group), p), p);
      const b = fold(weight.times(second.limbs.vector(LANES * group), p), p);
      const y0 = f64x2.convert_low_i32x4_s(v128.shuffle<u32>(a, b, 0, 4, 1, 5));
      const y1 = f64x2.convert_low_i32x4_s(v128.shuffle<u32>(a, b, 1, 5, 1, 5));
      const y2 = f64x2.convert_low_i32x4_s(v128.shuffle<u32>(a, b, 2, 6, 3, 7));
      const y3 = f64x2.convert_low_i32x4_s(v128.shuffle<u32>(a, b, 3, 7, 3, 7));
      const y = this.y.from(LANES * group);
      const reciprocals = this.reciprocals.from(LANES * group);
      const low = productSum(y0, both(reciprocals, 0), y1, both(reciprocals, 1));
      turns = f64x2.add(turns, f64x2.add(low, productSum(y2, both(reciprocals, 2), y3, both(reciprocals, 3))));
      y[0] = y0;
      y[1] = y1;
      y[2] = y2;
      y[3] = y3;
    }
    this.top.sum(this.y, this.digits);
    this.finish(first, 0, f64x2.extract_lane(turns, 0));
    this.finish(second, 1, f64x2.extract_lane(turns, 1));
  }

  private finish(entry: Natural, lane: i32, turns: f64): void {
    readDigits(this.sum, this.digits, lane, this.top.digits);
    this.sum.addMultiple(this.top.modulus, -i32(turns));
    entry.set(this.sum);
  }

  @inline
  private moduliOf(group: i32): Moduli {
    return changetype<Moduli>(this.allModuli.address + group * offsetof<Moduli>());
  }

  private cover(groups: i32): void {
    const known = this.groups;
    const primes = firstPrimes(groups);
    for (let group = 0; group < groups; group++) {
      const moduli = this.moduliOf(group);
      if (group >= known) moduli.choose(primes.vector(LANES * group));
      let cofactor = group < known ? this.cofactors[group] : moduli.one;
      for (let index = group < known ? LANES * known : 0; index < LANES * groups; index++) {
        const prime = i32x4.splat(primes[index]);
        const isOwn = i32x4.eq(prime, moduli.p);
        cofactor = moduli.product(cofactor, v128.bitselect(moduli.one, moduli.toMontgomery(prime), isOwn));
      }
      this.cofactors[group] = cofactor;
      factorAt(this.weights, group).set(moduli.fromMontgomery(moduli.invert(cofactor)), moduli);
    }
    for (let index = LANES * known; index < LANES * groups; index++) this.reciprocals[index] = 1 / f64(primes[index]);
    this.top = this.root.cover(groups);
    this.groups = groups;
  }
}

/** For up to so many groups. */
export function newConverter(groups: i32): Converter {
  const converter = create<Converter>();
  converter.root = newTree(groups);
  converter.allModuli = newView<v128>((groups * offsetof<Moduli>()) / sizeof<v128>());
  converter.cofactors = newView<v128>(groups);
  converter.weights = newView<v128>(2 * groups);
  converter.reciprocals = newView<f64>(LANES * groups);
  converter.y = newView<v128>(LANES * groups);
  converter.digits = newView<v128>(2 * converter.root.size);
  converter.sum = newNatural(converter.root.size);
  return converter;
}
