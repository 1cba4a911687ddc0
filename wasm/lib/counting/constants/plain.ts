// The constants of a plain family, with a proven error. r is the root of h(x) = Σ atoms(n)·xⁿ = 1/4.
//
// The tail. count(k) ≤ ρ^k/2 since f(r) = 1/2, and ρ < 4.2. An atom of n has fewer than n splits, whose
// operands add up to at most n/2 + 2. So atoms(n) < 5n·2^(1.04n), and for x ≤ 1/4 term n is below
// 5n·2^(−0.96n). Past n = 1.05·bits, the terms are thus less than a unit.
// Rounding. Each power is off by under 3 of its units, so term n by 15n + 1 units, and a sum weighted by
// n² by less than 2^64 units for up to 4·10^4 terms.
// Newton. On [r, 1/4] the first three derivatives of h in ln x are from 0.2 to 2. So a step from within
// δ of r ends within 10δ² of it, and the slope carried along the step is as close.

import type { Family } from "../../base/family.ts";
import type { Core } from "../../module/core.ts";
import { atomCounts } from "./atoms.ts";
import { Fixed } from "./fixed.ts";
import { factorOf, type Singularity } from "./singularity.ts";

const GUARD_BITS = 72;
const ATOM_BITS_PER_UNIT = 1.04;
const TERMS_PER_BIT = 1.05;
/** 1/4 is within 2^−6 of every r, and these steps from it reach 2^−64. */
const FIRST_STEPS = 6;
const FIRST_BITS = 64;

interface Iterate {
  fixed: Fixed;
  x: bigint;
  /** x·h′(x). */
  slope: bigint;
}

function termsFor(bits: number): number {
  return Math.ceil(TERMS_PER_BIT * (bits + GUARD_BITS));
}

/** Each power is held to just the bits that its term needs, so the later ones cost little. */
function newtonStep(atoms: bigint[], start: Iterate, bits: number): Iterate {
  const fixed = new Fixed(bits + GUARD_BITS);
  let [height, slope, bend] = [0n, 0n, 0n];
  let power = fixed.one;
  for (let n = 1, scale = 0, last = termsFor(bits); n <= last; n++) {
    const rise = Math.ceil(ATOM_BITS_PER_UNIT * n) - scale;
    scale += rise;
    power = (power * start.x) >> (start.fixed.bits - BigInt(rise));
    if (atoms[n] === 0n) continue;
    const term = (atoms[n] * power) >> BigInt(scale);
    height += term;
    slope += term * BigInt(n);
    bend += term * BigInt(n * n);
  }
  const x = fixed.from(start.fixed, start.x);
  const share = fixed.over(height - fixed.one / 4n, slope);
  return { fixed, x: x - fixed.times(x, share), slope: slope - fixed.times(bend, share) };
}

/** Right to 2^−bits, by doubling the precision. */
function solve(atoms: bigint[], bits: number): Iterate {
  if (bits > FIRST_BITS) return newtonStep(atoms, solve(atoms, (bits >> 1) + 8), bits);
  let iterate: Iterate = { fixed: new Fixed(2), x: 1n, slope: 0n };
  for (let step = 0; step < FIRST_STEPS; step++) iterate = newtonStep(atoms, iterate, bits);
  return iterate;
}

export function plainSingularity(core: Core, family: Family, digits: number): Singularity {
  const bits = Math.ceil(digits * Math.log2(10)) + 4;
  const { fixed, x, slope } = solve(atomCounts(core, family, termsFor(bits)), bits);
  return { fixed, r: x, c: factorOf(fixed, 4n * slope), error: fixed.one >> BigInt(bits - 4) };
}
