import { gcd } from "../../base/integers.ts";
import { bitLength } from "../../base/magnitude.ts";
import type { Budget } from "../../module/budget.ts";

/** What one product and its remainder cost, on numbers of so many bits. */
export function productWork(bits: number): number {
  const words = bits / 64;
  return 100 + 12 * words + 2 * words * words;
}

/** Arithmetic modulo n, paid for from a budget. */
export class Modulus {
  readonly n: bigint;
  readonly #bits: number;
  readonly #budget: Budget;

  constructor(n: bigint, budget: Budget) {
    this.n = n;
    this.#bits = bitLength(n);
    this.#budget = budget;
  }

  payForProducts(count: number): void {
    this.#budget.spend(count * productWork(this.#bits));
  }

  power(base: bigint, exponent: bigint): bigint {
    const bits = exponent.toString(2);
    // A product with a small base costs next to nothing.
    this.payForProducts(bits.length * (base < 2 ** 64 ? 1.2 : 2));
    let power = 1n;
    for (const bit of bits) power = this.#reduce(bit === "1" ? power * power * base : power * power);
    return power;
  }

  gcdWith(value: bigint): bigint {
    this.#budget.spend(this.#bits * (50 + this.#bits / 50));
    return gcd(value, this.n);
  }

  /** The strong test of Miller and Rabin. False proves that n, which is odd, is composite. */
  passesStrongTest(base: bigint): boolean {
    const even = this.n - 1n;
    const twos = bitLength(even & -even) - 1;
    let power = this.power(base, even >> BigInt(twos));
    if (power === 1n) return true;
    this.payForProducts(twos);
    for (let left = twos; left > 1 && power !== even; left--) power = this.#reduce(power * power);
    return power === even;
  }

  /** Of a product that is paid for. */
  #reduce(product: bigint): bigint {
    this.#budget.advance(productWork(this.#bits));
    return product % this.n;
  }
}
