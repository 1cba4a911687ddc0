// Lenstra's method on one elliptic curve, modulo the modulus of `residues.ts`. A point is multiplied by every small
// prime power, and then by each larger prime in turn. If it reaches infinity modulo a prime factor, a gcd shows that.
// Curves are in Montgomery's form, where x = X/Z is enough, and come from Suyama's family, whose orders 12 divides.

import { viewAt } from "../memory/view";
import { add, commonDivisor, multiply, residueOf, subtract } from "./residues";
import { isTrialPrime } from "./trial";
import { equals, Wide, wide } from "./wide";

/** The second stage takes the primes beside each multiple of this, at distances that share no factor with it. */
const STRIDE = 210;
const DISTANCES = 24;
/** It goes this many times as far as the first. */
const SECOND_STAGE = 40;

@unmanaged
class Point {
  x: Wide = wide(0);
  z: Wide = wide(0);

  @inline
  set(other: Point): void {
    this.x = other.x;
    this.z = other.z;
  }
}

const points = memory.data((DISTANCES + 5) * offsetof<Point>(), 16);
/** X·Z of the point at each distance. */
const areas = viewAt<Wide>(memory.data(DISTANCES * sizeof<Wide>(), 16));
const start = pointAt(DISTANCES);
const lower = pointAt(DISTANCES + 1);
const upper = pointAt(DISTANCES + 2);
const step = pointAt(DISTANCES + 3);
/** (A + 2)/4 of the curve, as X/Z. */
const shape = pointAt(DISTANCES + 4);

function pointAt(index: i32): Point {
  return changetype<Point>(points + index * offsetof<Point>());
}

function square(value: Wide): Wide {
  return multiply(value, value);
}

function setDouble(target: Point, point: Point): void {
  const sum = square(add(point.x, point.z));
  const gap = square(subtract(point.x, point.z));
  const cross = subtract(sum, gap);
  const scaled = multiply(gap, shape.z);
  target.x = multiply(sum, scaled);
  target.z = multiply(cross, add(scaled, multiply(cross, shape.x)));
}

function setSum(target: Point, a: Point, b: Point, difference: Point): void {
  const first = multiply(subtract(a.x, a.z), add(b.x, b.z));
  const second = multiply(add(a.x, a.z), subtract(b.x, b.z));
  const x = multiply(square(add(first, second)), difference.z);
  target.z = multiply(square(subtract(first, second)), difference.x);
  target.x = x;
}

/** Montgomery's ladder: `upper` stays one `start` ahead of `lower`. */
function multiplyStart(factor: i32): void {
  lower.set(start);
  setDouble(upper, start);
  for (let bit = 30 - clz(factor); bit >= 0; bit--) {
    const doubled = (factor >> bit) & 1 ? upper : lower;
    if (bit > 0 || doubled === upper) setSum(doubled === upper ? lower : upper, lower, upper, start);
    if (bit > 0 || doubled === lower) setDouble(doubled, doubled);
  }
  start.set(lower);
}

function chooseCurve(sigma: u32): void {
  const u = subtract(square(residueOf(sigma)), residueOf(5));
  const v = residueOf(4 * sigma);
  const gap = subtract(v, u);
  start.x = multiply(square(u), u);
  start.z = multiply(square(v), v);
  shape.x = multiply(multiply(square(gap), gap), add(add(u, u), add(u, v)));
  shape.z = multiply(start.x, residueOf(64 * sigma));
}

/** Moves `lower` and `upper`, which are one `step` apart, on by a step. */
function advance(): void {
  const x = upper.x;
  const z = upper.z;
  setSum(upper, upper, step, lower);
  lower.x = x;
  lower.z = z;
}

/** A multiple of each prime modulo which the order of `start` is a prime up to `end`. */
function secondStage(end: i32): Wide {
  setDouble(step, start);
  lower.set(start);
  upper.set(start);
  for (let odd = 1, kept = 0; odd < STRIDE / 2; odd += 2, advance()) {
    if (odd % 3 === 0 || odd % 5 === 0 || odd % 7 === 0) continue;
    areas[kept] = multiply(upper.x, upper.z);
    pointAt(kept++).set(upper);
  }
  setDouble(step, upper);
  lower.set(step);
  setDouble(upper, step);
  let product = start.z;
  for (let centre = STRIDE; centre <= end; centre += STRIDE, advance()) {
    const area = multiply(lower.x, lower.z);
    for (let index = 0; index < DISTANCES; index++) {
      // X·Z′ − X′·Z, which is 0 if the two points are equal or opposite.
      const near = pointAt(index);
      const cross = multiply(subtract(lower.x, near.x), add(lower.z, near.z));
      product = multiply(product, add(subtract(cross, area), areas[index]));
    }
  }
  return product;
}

/** About how many products `divisorByCurve` takes. */
export function productsOfCurve(bound: i32): i32 {
  return 600 + 28 * bound;
}

/** A divisor of the modulus, which may be 1 or all of it. Needs sigma ≥ 6, and a first-stage bound below 2^20. */
export function divisorByCurve(sigma: u32, bound: i32): Wide {
  chooseCurve(sigma);
  for (let reached = 2; reached <= bound; reached *= 2) setDouble(start, start);
  for (let odd = 3; odd <= bound; odd += 2) {
    if (!isTrialPrime(odd)) continue;
    for (let reached: i64 = odd; reached <= bound; reached *= odd) multiplyStart(odd);
  }
  const divisor = commonDivisor(start.z);
  return equals(divisor, wide(1)) ? commonDivisor(secondStage(SECOND_STAGE * bound)) : divisor;
}
