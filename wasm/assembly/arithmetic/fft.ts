// The Fourier transform in floats, for products of long naturals, two at once: one to each lane. A float carries
// 17 bits of a factor where a 30-bit residue carries 11, so this is twice as fast as `ntt.ts` would be.
//
// 2m real digits are read as m complex ones, the low half plus i times the high half: that is x^m = i. Block b of
// the transform holds a remainder modulo some x^k − ζ, and splits into blocks 2b and 2b + 1, from block 1 on.
//
// Rounding. With ε = 2^−53, a twiddle is within 4ε, a complex product adds √5·ε and two levels of sums 2ε, so a pass
// adds a relative error below 8.3ε. By Cauchy and Schwarz, each term of a product of x and y is then within
// ‖x‖·‖y‖·(3·8.3·passes + 4)·ε, where the 4 is for the pointwise work.

import { allocate } from "../memory/heap";
import { View } from "../memory/view";

/** For each block: one, two and three quarters of the angle of its ζ. */
const ROTATIONS_PER_BLOCK = 3;

/** A twiddle, in a run of them. */
@unmanaged
export class Rotation {
  cosine: f64 = 0;
  sine: f64 = 0;

  @inline
  plus(count: i32): Rotation {
    return changetype<Rotation>(changetype<usize>(this) + count * offsetof<Rotation>());
  }

  @inline
  private get cosines(): v128 {
    return v128.load64_splat(changetype<usize>(this));
  }

  @inline
  private get sines(): v128 {
    return v128.load64_splat(changetype<usize>(this), sizeof<f64>());
  }

  /** By Taylor's series, within an eighth of a turn of an axis. */
  set(turns: f64): void {
    const quarters = nearest(4 * turns);
    const angle = 2 * Math.PI * (turns - quarters / 4);
    let cosine: f64 = 1;
    let sine: f64 = 1;
    for (let power = 18; power > 0; power -= 2) {
      cosine = 1 - (cosine * angle * angle) / (power * (power - 1));
      sine = 1 - (sine * angle * angle) / (power * (power + 1));
    }
    this.cosine = cosine;
    this.sine = sine * angle;
    for (let turned = 0; turned < quarters; turned++) {
      cosine = this.cosine;
      this.cosine = -this.sine;
      this.sine = cosine;
    }
  }

  /** The parts of a complex number once it is turned. */
  @inline
  real(real: v128, imaginary: v128): v128 {
    return productDifference(real, this.cosines, imaginary, this.sines);
  }

  @inline
  imaginary(real: v128, imaginary: v128): v128 {
    return productSum(real, this.sines, imaginary, this.cosines);
  }

  @inline
  storeTurnedBack(at: View<v128>, points: i32, real: v128, imaginary: v128): void {
    const cosine = this.cosines;
    const sine = this.sines;
    at[0] = productSum(real, cosine, imaginary, sine);
    at[points] = productDifference(imaginary, cosine, real, sine);
  }
}

/** The twiddles for every size up to this. */
export function newRotations(size: i32): Rotation {
  const blocks = size / 4;
  const rotations = changetype<Rotation>(allocate(ROTATIONS_PER_BLOCK * blocks * offsetof<Rotation>()));
  for (let block = 1; block < blocks; block++) {
    let turns = 0.25;
    for (let bit = 30 - clz(block); bit >= 0; bit--) turns = (turns + ((block >> bit) & 1)) / 2;
    for (let part = 0; part < ROTATIONS_PER_BLOCK; part++) {
      rotations.plus(ROTATIONS_PER_BLOCK * block + part).set((turns * (part + 1)) / 4);
    }
  }
  return rotations;
}

/** A float in both lanes. */
export function both(floats: View<f64>, index: i32): v128 {
  return v128.load64_splat(floats.from(index).address);
}

/** a·b + c·d and a·b − c·d: the parts of a complex product. */
export function productSum(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d));
}

export function productDifference(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.sub(f64x2.mul(a, b), f64x2.mul(c, d));
}

/** In place. Needs a size that is a power of two from 16 on, and reads only the low half: the rest counts as zero. */
export function forwardFloats(values: View<v128>, size: i32, rotations: Rotation): void {
  const points = size / 2;
  let blocks = 1;
  if (ctz(points) % 2 === 0) {
    values.from(points).clear(points);
  } else {
    const half = points / 2;
    const cosine = f64x2.splat(Math.SQRT1_2);
    for (let at = values, stop = values.from(half).address; at.address < stop; at = at.from(1)) {
      const low = at[0];
      // An eighth of a turn, whose sine is its cosine.
      const turned = f64x2.mul(at[half], cosine);
      at[0] = f64x2.add(low, turned);
      at[half] = f64x2.sub(low, turned);
      at[points] = turned;
      at[points + half] = f64x2.neg(turned);
    }
    blocks = 2;
  }
  for (; blocks < points; blocks *= 4) forwardPass(values, points, blocks, rotations);
}

/** In place, and times size/2. */
export function inverseFloats(values: View<v128>, size: i32, rotations: Rotation): void {
  const points = size / 2;
  for (let blocks = points >> 2; blocks > 0; blocks >>= 2) inversePass(values, points, blocks, rotations);
  if (ctz(points) % 2 === 0) return;
  const half = points / 2;
  const cosine = f64x2.splat(Math.SQRT1_2);
  for (let at = values, stop = values.from(half).address; at.address < stop; at = at.from(1)) {
    const real = f64x2.sub(at[0], at[half]);
    const imaginary = f64x2.sub(at[points], at[points + half]);
    at[0] = f64x2.add(at[0], at[half]);
    at[points] = f64x2.add(at[points], at[points + half]);
    at[half] = f64x2.mul(f64x2.add(imaginary, real), cosine);
    at[points + half] = f64x2.mul(f64x2.sub(imaginary, real), cosine);
  }
}

/** Two levels, from so many blocks to four times as many. */
function forwardPass(values: View<v128>, points: i32, blocks: i32, rotations: Rotation): void {
  const quarter = points >> (ctz(blocks) + 2);
  const end = values.from(points).address;
  let turns = rotations.plus(ROTATIONS_PER_BLOCK * blocks);
  for (let real = values; real.address < end; real = real.from(3 * quarter), turns = turns.plus(ROTATIONS_PER_BLOCK)) {
    const stop = real.from(quarter).address;
    do {
      const imaginary = real.from(points);
      const bReal = turns.real(real[quarter], imaginary[quarter]);
      const bImaginary = turns.imaginary(real[quarter], imaginary[quarter]);
      const cReal = turns.plus(1).real(real[2 * quarter], imaginary[2 * quarter]);
      const cImaginary = turns.plus(1).imaginary(real[2 * quarter], imaginary[2 * quarter]);
      const dReal = turns.plus(2).real(real[3 * quarter], imaginary[3 * quarter]);
      const dImaginary = turns.plus(2).imaginary(real[3 * quarter], imaginary[3 * quarter]);
      const aReal = real[0];
      const aImaginary = imaginary[0];
      setPair(real, real.from(quarter), f64x2.add(aReal, cReal), f64x2.add(bReal, dReal));
      setPair(imaginary, imaginary.from(quarter), f64x2.add(aImaginary, cImaginary), f64x2.add(bImaginary, dImaginary));
      setPair(
        real.from(2 * quarter),
        real.from(3 * quarter),
        f64x2.sub(aReal, cReal),
        f64x2.sub(dImaginary, bImaginary),
      );
      setPair(
        imaginary.from(2 * quarter),
        imaginary.from(3 * quarter),
        f64x2.sub(aImaginary, cImaginary),
        f64x2.sub(bReal, dReal),
      );
      real = real.from(1);
    } while (real.address < stop);
  }
}

function setPair(first: View<v128>, second: View<v128>, centre: v128, step: v128): void {
  v128.store(changetype<usize>(first), f64x2.add(centre, step));
  v128.store(changetype<usize>(second), f64x2.sub(centre, step));
}

function inversePass(values: View<v128>, points: i32, blocks: i32, rotations: Rotation): void {
  const quarter = points >> (ctz(blocks) + 2);
  const end = values.from(points).address;
  let turns = rotations.plus(ROTATIONS_PER_BLOCK * blocks);
  for (let real = values; real.address < end; real = real.from(3 * quarter), turns = turns.plus(ROTATIONS_PER_BLOCK)) {
    const stop = real.from(quarter).address;
    do {
      const imaginary = real.from(points);
      const topReal = f64x2.add(real[0], real[quarter]);
      const topStepReal = f64x2.sub(real[0], real[quarter]);
      const topImaginary = f64x2.add(imaginary[0], imaginary[quarter]);
      const topStepImaginary = f64x2.sub(imaginary[0], imaginary[quarter]);
      const bottomReal = f64x2.add(real[2 * quarter], real[3 * quarter]);
      const bottomStepReal = f64x2.sub(real[2 * quarter], real[3 * quarter]);
      const bottomImaginary = f64x2.add(imaginary[2 * quarter], imaginary[3 * quarter]);
      const bottomStepImaginary = f64x2.sub(imaginary[2 * quarter], imaginary[3 * quarter]);
      real[0] = f64x2.add(topReal, bottomReal);
      imaginary[0] = f64x2.add(topImaginary, bottomImaginary);
      const bReal = f64x2.add(topStepReal, bottomStepImaginary);
      turns.storeTurnedBack(real.from(quarter), points, bReal, f64x2.sub(topStepImaginary, bottomStepReal));
      const cReal = f64x2.sub(topReal, bottomReal);
      turns.plus(1).storeTurnedBack(real.from(2 * quarter), points, cReal, f64x2.sub(topImaginary, bottomImaginary));
      const dReal = f64x2.sub(topStepReal, bottomStepImaginary);
      turns.plus(2).storeTurnedBack(real.from(3 * quarter), points, dReal, f64x2.add(topStepImaginary, bottomStepReal));
      real = real.from(1);
    } while (real.address < stop);
  }
}
