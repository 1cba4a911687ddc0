// Weights past the recurrence, from the shape of their asymptotic expansion. With t = 1/v,
//   ln(weight(v)·v^1.5) = a + b·v + (c + d·ln v)·t + (e + f·ln v)·t² + (−1)ᵛ·(g + h·t)·t^1.5 + …
// b takes up the gap between x and 1/ρ. The logarithms and signs come from the lopsided sums with equal
// operands, whose series is singular at ±1/ρ. The coefficients are fitted to eight computed weights.

import { create } from "../memory/heap";
import { newView, View } from "../memory/view";

const TERMS = 8;
const SMOOTH_TERMS = 6;
/** The fitted values fall by this factor: far enough apart for rounding, near enough for the omitted terms. */
const SPACING: f64 = 1.3;

@unmanaged
export class Law {
  /** Values are measured against the last computed one, which keeps the fit well scaled. */
  last: f64 = 0;
  coefficients!: View<f64>;
  terms!: View<f64>;

  weight(value: i32): f64 {
    const terms = this.termsAt(value);
    let exponent: f64 = 0;
    for (let index = 0; index < TERMS; index++) exponent += this.coefficients[index] * terms[index];
    return Math.exp(exponent) / (value * sqrt<f64>(value));
  }

  @inline
  termsAt(value: i32): View<f64> {
    const terms = this.terms;
    const t = this.last / value;
    const logarithm = Math.log(t);
    terms[0] = 1;
    terms[1] = value / this.last;
    terms[2] = t;
    terms[3] = t * logarithm;
    terms[4] = t * t;
    terms[5] = t * t * logarithm;
    terms[6] = (1 - 2 * (value & 1)) * t * sqrt(t);
    terms[7] = terms[6] * t;
    return terms;
  }
}

/** Gauss–Jordan elimination with row pivoting, on rows that end with their right-hand side. */
function solve(rows: View<f64>, solution: View<f64>): void {
  const width = TERMS + 1;
  for (let column = 0; column < TERMS; column++) {
    const own = rows.from(column * width);
    for (let row = column + 1; row < TERMS; row++) {
      const other = rows.from(row * width);
      if (abs(other[column]) <= abs(own[column])) continue;
      for (let at = 0; at < width; at++) {
        const held = own[at];
        own[at] = other[at];
        other[at] = held;
      }
    }
    for (let row = 0; row < TERMS; row++) {
      const other = rows.from(row * width);
      const factor = row === column ? 0 : other[column] / own[column];
      for (let at = 0; at < width; at++) other[at] = other[at] - factor * own[at];
    }
  }
  for (let row = 0; row < TERMS; row++) solution[row] = rows[row * width + TERMS] / rows[row * width + row];
}

/** Needs weights up to `last`, in the thousands. */
export function fitLaw(weights: View<f64>, last: i32): Law {
  const law = create<Law>();
  law.last = last;
  law.coefficients = newView<f64>(TERMS);
  law.terms = newView<f64>(TERMS);
  const rows = newView<f64>(TERMS * (TERMS + 1));
  let place = f64(last);
  for (let index = 0; index < TERMS; index++) {
    // Multiples of 4 for the smooth terms, then the odd neighbours of two of them.
    if (index === SMOOTH_TERMS) place = last;
    const value = 4 * i32(place / 4) - i32(index >= SMOOTH_TERMS);
    place /= index < SMOOTH_TERMS ? SPACING : SPACING * SPACING;
    const row = rows.from(index * (TERMS + 1));
    row.copy(law.termsAt(value), TERMS);
    row[TERMS] = Math.log(weights[value] * value * sqrt<f64>(value));
  }
  solve(rows, law.coefficients);
  return law;
}
