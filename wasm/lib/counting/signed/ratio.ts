// Rationals for the signed counts. One operand of each step is small, so every gcd here has a small argument.

import { gcd, integerRoot } from "../../base/integers.ts";
import { abs, log2 } from "../../base/magnitude.ts";

/** p/q in lowest terms, with q > 0. */
export interface Ratio {
  p: bigint;
  q: bigint;
}

export function whole(p: bigint): Ratio {
  return { p, q: 1n };
}

/** Equal for equal ratios. Text for the large ones, since a Map hashes a bigint by its low word alone. */
export function keyOf({ p, q }: Ratio): number | string {
  const [top, bottom] = [Number(p), Number(q)];
  if (Math.abs(top) < 2 ** 40 && bottom < 2 ** 12) return top * 2 ** 12 + bottom;
  return `${p.toString(32)}/${q.toString(32)}`;
}

/** log₂ of the larger of |p| and q. It is 0 just for 0, 1 and −1. */
export function heightOf({ p, q }: Ratio): number {
  const rough = Math.max(Math.abs(Number(p)), Number(q));
  return Number.isFinite(rough) ? Math.log2(rough) : log2(abs(p) > q ? p : q);
}

export function add(a: Ratio, b: Ratio): Ratio {
  if (a.q === 1n && b.q === 1n) return whole(a.p + b.p);
  // Only what the denominators share can cancel.
  const shared = gcd(a.q, b.q);
  const [p, q] = [a.p * (b.q / shared) + b.p * (a.q / shared), (a.q / shared) * b.q];
  const common = gcd(p, shared);
  return common === 1n ? { p, q } : { p: p / common, q: q / common };
}

export function multiply(a: Ratio, b: Ratio): Ratio {
  if (a.q === 1n && b.q === 1n) return whole(a.p * b.p);
  const [first, second] = [gcd(a.p, b.q), gcd(b.p, a.q)];
  return { p: (a.p / first) * (b.p / second), q: (a.q / second) * (b.q / first) };
}

export function negate({ p, q }: Ratio): Ratio {
  return { p: -p, q };
}

/** Needs a value other than 0. */
export function invert({ p, q }: Ratio): Ratio {
  return p < 0n ? { p: -q, q: -p } : { p: q, q: p };
}

/** Needs a base other than 0 if the exponent is negative. */
export function raise(base: Ratio, exponent: bigint): Ratio {
  const { p, q } = exponent < 0n ? invert(base) : base;
  return { p: p ** abs(exponent), q: q === 1n ? q : q ** abs(exponent) };
}

/** The natural number whose power this is, if any. Needs value ≥ 1 and degree ≥ 1. */
function wholeRoot(value: bigint, degree: bigint): bigint | undefined {
  if (value === 1n || degree === 1n) return value;
  const bits = heightOf(whole(value)) / Number(degree);
  if (bits < 0.5) return undefined;
  if (bits < 30) {
    // Floats are far nearer than ½ to a root this small.
    const nearest = BigInt(Math.round(2 ** bits));
    return nearest ** degree === value ? nearest : undefined;
  }
  const root = integerRoot(value, Number(degree));
  return root ** degree === value ? root : undefined;
}

/** Every base whose power with this exponent, which is not 0, is the value. */
export function basesOf(value: Ratio, exponent: bigint): Ratio[] {
  if (value.p === 0n) return exponent > 0n ? [value] : [];
  const isEven = exponent % 2n === 0n;
  if (isEven && value.p < 0n) return [];
  const target = exponent < 0n ? invert(value) : value;
  const p = wholeRoot(abs(target.p), abs(exponent));
  const q = p && wholeRoot(target.q, abs(exponent));
  if (!p || !q) return [];
  return isEven ? [{ p, q }, negate({ p, q })] : [{ p: value.p < 0n ? -p : p, q }];
}

/** The exponent that raises the base, which is not 0, 1 or −1, to the value, if any. */
export function exponentOf(value: Ratio, base: Ratio): bigint | undefined {
  // Heights multiply exactly under powers. Floats only propose the exponent, and are far finer than that needs.
  const guess = heightOf(value) / heightOf(base);
  if (Math.abs(guess - Math.round(guess)) > 1e-6) return undefined;
  const size = BigInt(Math.round(guess));
  const exponent = abs(value.p) > value.q === abs(base.p) > base.q ? size : -size;
  const { p, q } = raise(base, exponent);
  return p === value.p && q === value.q ? exponent : undefined;
}
