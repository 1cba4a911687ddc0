// The greatest common divisor of long numbers, in the time of some products where Euclid's algorithm is quadratic.
// The first quotients depend on the leading bits alone, so they are found there, as one matrix, which is then applied
// to the whole numbers (Knuth and Schönhage). Its determinant is ±1, so it keeps the divisor even if a quotient is off.

import { gcd } from "./integers.ts";
import { abs, bitLength } from "./magnitude.ts";
import type { Report } from "./stepwise.ts";

/** A remainder, which is x·a + y·b for the a and b that the reduction began with. */
type Row = [remainder: bigint, x: bigint, y: bigint];

/** Euclid's algorithm is as quick up to here. */
const SHORT_BITS = 4096;
/** For fewer bits than this a matrix does not pay. */
const LEAST_GAIN = 24;
/** With so many bits to spare, a quotient is seldom off. */
const SPARE_BITS = 8;
const BITS_PER_REPORT = 1 << 15;

function combine([, x, y]: Row, upper: Row, lower: Row): Row {
  const row: Row = [x * upper[0] + y * lower[0], x * upper[1] + y * lower[1], x * upper[2] + y * lower[2]];
  return row[0] < 0n ? [-row[0], -row[1], -row[2]] : row;
}

/** Euclid's algorithm on a ≥ b ≥ 0, until the smaller remainder is below 2^bits. */
function reduce(a: bigint, b: bigint, bits: number, onStep: () => void): [Row, Row] {
  let upper: Row = [a, 1n, 0n];
  let lower: Row = [b, 0n, 1n];
  const bound = 1n << BigInt(bits);
  const mostGain = (bitLength(a) - bits + 1) >> 1;
  while (lower[0] >= bound) {
    const length = mostGain < LEAST_GAIN ? 0 : bitLength(upper[0]);
    const gain = Math.min(mostGain, length - bits, (length - SPARE_BITS) >> 1);
    if (gain >= LEAST_GAIN) {
      const dropped = BigInt(length - 2 * gain - SPARE_BITS);
      const rows = reduce(upper[0] >> dropped, lower[0] >> dropped, gain + SPARE_BITS, onStep);
      [upper, lower] = [combine(rows[0], upper, lower), combine(rows[1], upper, lower)];
      if (upper[0] < lower[0]) [upper, lower] = [lower, upper];
      if (length > BITS_PER_REPORT) onStep();
      if (lower[0] < bound) break;
    }
    const quotient = upper[0] / lower[0];
    [upper, lower] = [
      lower,
      [upper[0] - quotient * lower[0], upper[1] - quotient * lower[1], upper[2] - quotient * lower[2]],
    ];
  }
  return [upper, lower];
}

/** Never negative. `report` hears now and then of the share of the bits that are gone. */
export function longGcd(a: bigint, b: bigint, report: Report): bigint {
  let [larger, smaller] = [abs(a), abs(b)];
  const first = Math.min(bitLength(a), bitLength(b));
  for (let bits = first; bits > SHORT_BITS; bits = bitLength(smaller)) {
    const onStep = (): void => report(Math.max(0, 1 - bits / first));
    [[larger], [smaller]] = reduce(smaller, larger % smaller, bits >> 1, onStep);
  }
  return gcd(larger, smaller);
}
