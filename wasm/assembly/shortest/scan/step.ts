// One step of a formula, "times p, plus s", applied to a run of upper bounds: for m = q·p + s,
// ‖m‖ ≤ ‖q‖ + ‖p‖ + ‖s‖, and with subtraction also ‖m‖ ≤ ‖q + 1‖ + ‖p‖ + ‖p − s‖.
// ‖0‖ counts as 0, which is sound: a formula with a part 0 only gets shorter without it.

import { create } from "../../memory/heap";
import { newView, View } from "../../memory/view";

/** The bound that says nothing. Sums saturate at it. */
export const NO_BOUND: u8 = 255;

/** Exact while value · divisor < 2^44 and value / divisor < 2^19. */
export function quotient(value: i32, reciprocal: u64): i32 {
  return i32((u64(u32(value)) * reciprocal) >> 44);
}

export function reciprocalOf(divisor: i32): u64 {
  return (u64(1) << 44) / u64(divisor) + 1;
}

@unmanaged
export class Step {
  factor: i32 = 0;
  reciprocal: u64 = 0;
  subtracts: bool = false;
  /** For i below p + 16: i div p, and the ones that lead to i from that quotient and from the next. */
  quotients!: View<u8>;
  costsUp!: View<u8>;
  costsDown!: View<u8>;

  /**
   * Lowers `count` bounds, of which the first is `phase` < p past a multiple of p, whose quotient has the bound
   * `source[0]`. Up to 15 bytes after them are overwritten.
   */
  lower(bounds: View<u8>, count: i32, phase: i32, source: View<u8>): void {
    const factor = this.factor;
    const reciprocal = this.reciprocal;
    const quotients = this.quotients;
    const costsUp = this.costsUp;
    const costsDown = this.costsDown;
    const subtracts = this.subtracts;
    const target = bounds.from(-phase);
    for (let at = phase, end = phase + count; at < end; at += 16) {
      const q = quotient(at, reciprocal);
      const s = at - q * factor;
      const spread = quotients.vector(s);
      let best = i8x16.add_sat_u(i8x16.swizzle(source.vector(q), spread), costsUp.vector(s));
      if (subtracts) {
        best = i8x16.min_u(best, i8x16.add_sat_u(i8x16.swizzle(source.vector(q + 1), spread), costsDown.vector(s)));
      }
      target.setVector(at, i8x16.min_u(best, target.vector(at)));
    }
  }
}

/** Needs the fewest ones up to the factor. */
export function newStep(ones: View<u8>, factor: i32, subtracts: bool): Step {
  const step = create<Step>();
  const length = factor + 16;
  step.factor = factor;
  step.reciprocal = reciprocalOf(factor);
  step.subtracts = subtracts;
  step.quotients = newView<u8>(3 * length);
  step.costsUp = step.quotients.from(length);
  step.costsDown = step.costsUp.from(length);
  for (let index = 0; index < length; index++) {
    step.quotients[index] = u8(index / factor);
    step.costsUp[index] = ones[factor] + ones[index % factor];
    step.costsDown[index] = ones[factor] + ones[factor - (index % factor)];
  }
  return step;
}
