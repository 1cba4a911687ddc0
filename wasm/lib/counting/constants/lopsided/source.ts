// A lopsided family's series satisfies (1 − f)² = 1 − g, where g is twice the atoms plus Σ count(k)²·x^(2k).
// This gives g's terms at a point x near r, far past the exact tables. With x^k as the scale, all counts
// fit one fixed point, so Newton's doubling can multiply whole series as single integers.

import type { Family } from "../../../base/family.ts";
import type { Core } from "../../../module/core.ts";
import { countRange } from "../../tables.ts";
import { atomCounts } from "../atoms.ts";
import type { Fixed } from "../fixed.ts";

/** An atom of n weighs about ρ^(−n/2), and ρ > 2.49. */
const ATOMS_PER_BIT = 1.6;
const ROUGH_TERMS = 512;

/** r to about 10^−9, in floats, with the squares past the table taken to fall like k^−3. */
function roughRoot(core: Core, family: Family, atoms: bigint[]): number {
  const counts = countRange(core, family, 0, 0, ROUGH_TERMS, ROUGH_TERMS).map(Number);
  const atomSizes = atoms.slice(0, ROUGH_TERMS).map(Number);
  let [low, high] = [0.3, 0.5];
  while (high - low > 1e-14) {
    const x = (low + high) / 2;
    let [height, square] = [0, 0];
    for (let k = 1, power = x; k <= ROUGH_TERMS; k++, power *= x) {
      square = counts[k] * power * (counts[k] * power);
      height += 2 * (atomSizes[k] ?? 0) * power + square;
    }
    if (height + (square * (ROUGH_TERMS - 1)) / 2 > 1) high = x;
    else low = x;
  }
  return low;
}

/** Series with terms from 0 to a few units, each packed in an integer with room for a product's terms. */
class Packer {
  readonly #width: number;
  readonly #dropped: number;

  /** Needs bits that are a multiple of 4. */
  constructor({ bits }: Fixed) {
    this.#dropped = Number(bits) / 4;
    this.#width = 2 * this.#dropped + 2;
  }

  pack(terms: bigint[]): bigint {
    const digits = terms.map((term) => term.toString(16).padStart(this.#width, "0"));
    return BigInt(`0x${digits.reverse().join("")}`);
  }

  /** The terms of a product, from `first` to before `end`. */
  unpack(product: bigint, first: number, end: number): bigint[] {
    const [width, count] = [this.#width, end - first];
    const wanted = BigInt.asUintN(4 * width * count, product >> BigInt(4 * width * first));
    const digits = wanted.toString(16).padStart(width * count, "0");
    return Array.from({ length: count }, (_, index) => {
      const stop = (count - index) * width;
      return BigInt(`0x${digits.slice(stop - width, stop - this.#dropped)}`);
    });
  }
}

export class Source {
  readonly fixed: Fixed;
  readonly x: bigint;
  readonly #atoms: bigint[];
  /** count(k)·x^k. */
  #weights = [0n];

  /** Has g's terms up to before 2·reach. */
  constructor(core: Core, family: Family, fixed: Fixed, reach: number) {
    const atoms = atomCounts(core, family, Math.ceil(ATOMS_PER_BIT * Number(fixed.bits)));
    const scaled = BigInt(Math.round(roughRoot(core, family, atoms) * 2 ** 40));
    this.fixed = fixed;
    this.x = scaled << (fixed.bits - 40n);
    this.#atoms = atoms.map((count, n) => ((count * scaled ** BigInt(n)) << fixed.bits) >> BigInt(40 * n));
    this.#extend(core, reach);
  }

  term(n: number): bigint {
    const square = n % 2 === 0 ? this.fixed.times(this.#weights[n / 2], this.#weights[n / 2]) : 0n;
    return n < this.#atoms.length ? square + 2n * this.#atoms[n] : square;
  }

  /** With f known to m terms, the next m are those of (g + f²)/2 past m, times 1/(1 − f). */
  #extend(core: Core, reach: number): void {
    const packer = new Packer(this.fixed);
    const lengths = [reach];
    while (lengths[0] > 2) lengths.unshift(Math.ceil(lengths[0] / 2));
    let inverse = [this.fixed.one];
    let packedWeights = 0n;
    for (const end of lengths) {
      const known = this.#weights.length;
      const packedInverse = packer.pack(inverse);
      const divided = (terms: bigint[]): bigint[] => packer.unpack(packer.pack(terms) * packedInverse, 0, end - known);
      const squares = packer.unpack(packedWeights * packedWeights, known, end);
      this.#weights = this.#weights.concat(divided(squares.map((term, at) => (term + this.term(known + at)) / 2n)));
      core.report(end / reach);
      if (end === reach) return;
      packedWeights = packer.pack(this.#weights);
      inverse = inverse.concat(divided(packer.unpack(packedWeights * packedInverse, known, end)));
    }
  }
}
