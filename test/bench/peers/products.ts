// AssemblyScript: the inner loops of counting, each beside a bare loop that makes the same SIMD products and nothing
// else. Every function returns how many units it did: four-lane products of a sum, or butterflies.

import { newModuli } from "../../../wasm/assembly/arithmetic/lanes";
import { newTransform } from "../../../wasm/assembly/arithmetic/ntt";
import { newPointwiseSums, SPECTRUM_GAP } from "../../../wasm/assembly/arithmetic/pointwise";
import { primeGroup, rootsOfUnity } from "../../../wasm/assembly/arithmetic/primes";
import { releaseAll } from "../../../wasm/assembly/memory/heap";
import { newZeros, viewAt } from "../../../wasm/assembly/memory/view";

/** As in a count at 10,000. */
const SIZE = 1024;
const PAIRS = 8;
const ROUNDS = 500;
const BARE_ROUNDS = 500_000;

const kept = viewAt<v128>(memory.data(13 * 16, 16));

export function sums(): f64 {
  releaseAll();
  const moduli = newModuli();
  const stride = SIZE + SPECTRUM_GAP;
  const spectra = newZeros<v128>(2 * PAIRS * stride);
  const pointwise = newPointwiseSums(moduli, SIZE);
  moduli.choose(primeGroup(0).vector(0));
  for (let round = 0; round < ROUNDS; round++) {
    pointwise.add(spectra, spectra.from((2 * PAIRS - 1) * stride), stride, PAIRS, SIZE);
  }
  return ROUNDS * PAIRS * SIZE;
}

export function butterflies(): f64 {
  releaseAll();
  const transform = newTransform(newModuli(), SIZE);
  const values = newZeros<v128>(2 * SIZE);
  transform.moduli.choose(primeGroup(0).vector(0));
  transform.prepare(rootsOfUnity(0));
  for (let round = 0; round < ROUNDS; round++) transform.forward(values, values.from(SIZE));
  // The first level only copies, and half of the second has no product.
  return ROUNDS * (SIZE / 2) * (ctz(SIZE) - 1.5);
}

/** Twelve chains of products, which are enough to hide their latency. `narrow` makes half of them 32-bit ones. */
function bare(narrow: bool): void {
  const factor = kept[0];
  let a = kept[1];
  let b = kept[2];
  let c = kept[3];
  let d = kept[4];
  let e = kept[5];
  let f = kept[6];
  let g = kept[7];
  let h = kept[8];
  let i = kept[9];
  let j = kept[10];
  let k = kept[11];
  let l = kept[12];
  for (let round = 0; round < BARE_ROUNDS; round++) {
    a = i64x2.extmul_low_i32x4_u(a, factor);
    b = i64x2.extmul_high_i32x4_u(b, factor);
    c = i64x2.extmul_low_i32x4_u(c, factor);
    d = i64x2.extmul_high_i32x4_u(d, factor);
    e = i64x2.extmul_low_i32x4_u(e, factor);
    f = i64x2.extmul_high_i32x4_u(f, factor);
    if (narrow) {
      g = i32x4.mul(g, factor);
      h = i32x4.mul(h, factor);
      i = i32x4.mul(i, factor);
      j = i32x4.mul(j, factor);
      k = i32x4.mul(k, factor);
      l = i32x4.mul(l, factor);
    } else {
      g = i64x2.extmul_low_i32x4_u(g, factor);
      h = i64x2.extmul_high_i32x4_u(h, factor);
      i = i64x2.extmul_low_i32x4_u(i, factor);
      j = i64x2.extmul_high_i32x4_u(j, factor);
      k = i64x2.extmul_low_i32x4_u(k, factor);
      l = i64x2.extmul_high_i32x4_u(l, factor);
    }
  }
  const first = v128.xor(v128.xor(v128.xor(a, b), v128.xor(c, d)), v128.xor(e, f));
  kept[0] = v128.xor(first, v128.xor(v128.xor(v128.xor(g, h), v128.xor(i, j)), v128.xor(k, l)));
}

/** A four-lane product in 64 bits takes two instructions. */
export function bareSums(): f64 {
  bare(false);
  return 6 * BARE_ROUNDS;
}

/** A butterfly takes two such instructions, and two 32-bit products. */
export function bareButterflies(): f64 {
  bare(true);
  return 3 * BARE_ROUNDS;
}
