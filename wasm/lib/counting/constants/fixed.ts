import { integerRoot } from "../../base/integers.ts";
import { abs, bitLength } from "../../base/magnitude.ts";

/**
 * Real numbers as multiples of 2^−bits. A product, quotient or root is off by less than one such unit,
 * and a series by a few units for each of its terms.
 */
export class Fixed {
  readonly bits: bigint;
  readonly one: bigint;

  constructor(bits: number) {
    this.bits = BigInt(bits);
    this.one = 1n << this.bits;
  }

  /** A number held to another precision. */
  from(other: Fixed, value: bigint): bigint {
    return value << (this.bits - other.bits);
  }

  times(a: bigint, b: bigint): bigint {
    return (a * b) >> this.bits;
  }

  over(a: bigint, b: bigint): bigint {
    return (a << this.bits) / b;
  }

  sqrt(value: bigint): bigint {
    return value > 0n ? integerRoot(value << this.bits, 2) : 0n;
  }

  /** Machin's formula. */
  pi(): bigint {
    const arccot = (k: bigint): bigint => this.#oddSeries(this.one / k, (power) => -power / (k * k));
    return 16n * arccot(5n) - 4n * arccot(239n);
  }

  /** Needs value > 0. */
  ln(value: bigint): bigint {
    const twos = BigInt(bitLength(value) - 1) - this.bits;
    return twos * this.#lnUpToTwo(2n * this.one) + this.#lnUpToTwo(value >> twos);
  }

  /** For a small value. */
  exp(value: bigint): bigint {
    let sum = 0n;
    for (let term = this.one, k = 1n; abs(term) > 1n; term = this.times(term, value) / k++) sum += term;
    return sum;
  }

  /** Riemann's ζ(s) for s ≥ 2: the alternating series with Chebyshev weights, which gains 2.5 bits a term. */
  zeta(s: number): bigint {
    const terms = this.bits / 2n;
    const weights = [1n];
    for (let k = 0n, part = 1n; k < terms; k++) {
      part = (part * 4n * (terms + k) * (terms - k)) / ((2n * k + 1n) * (2n * k + 2n));
      weights.push(weights[weights.length - 1] + part);
    }
    const total = weights[weights.length - 1];
    const sum = weights.reduce(
      (all, weight, k) => all + ((total - weight) * (k % 2 ? -this.one : this.one)) / BigInt(k + 1) ** BigInt(s),
      0n,
    );
    return this.over(sum / total, this.one - (this.one >> BigInt(s - 1)));
  }

  /** 2·artanh((v − 1)/(v + 1)). */
  #lnUpToTwo(value: bigint): bigint {
    const ratio = this.over(value - this.one, value + this.one);
    const square = this.times(ratio, ratio);
    return 2n * this.#oddSeries(ratio, (power) => this.times(power, square));
  }

  /** first + next(first)/3 + next(next(first))/5 + … */
  #oddSeries(first: bigint, next: (power: bigint) => bigint): bigint {
    let sum = 0n;
    for (let power = first, k = 1n; power !== 0n; power = next(power), k += 2n) sum += power / k;
    return sum;
  }
}
