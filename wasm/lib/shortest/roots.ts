import { log2 } from "../evaluation/magnitude.ts";

/** ⌊n^(1/exponent)⌋ for n ≥ 1, by Newton's method from just above. */
export function floorRoot(n: bigint, exponent: number): bigint {
  const bits = log2(n) / exponent;
  const dropped = Math.max(0, Math.floor(bits) - 40);
  const e = BigInt(exponent);
  let root = BigInt(Math.ceil(2 ** (bits - dropped) * (1 + 1e-10))) << BigInt(dropped);
  while (true) {
    const next = ((e - 1n) * root + n / root ** (e - 1n)) / e;
    if (next >= root) return root;
    root = next;
  }
}

export function primesBelow(end: number): number[] {
  const primes: number[] = [];
  for (let value = 2; value < end; value++) if (primes.every((prime) => value % prime !== 0)) primes.push(value);
  return primes;
}

/** The same power, with the least base. */
function withLeastBase(base: bigint, exponent: number): [base: bigint, exponent: number] {
  for (const prime of primesBelow(log2(base) + 0.5)) {
    const root = floorRoot(base, prime);
    if (root ** BigInt(prime) === base) return withLeastBase(root, exponent * prime);
  }
  return [base, exponent];
}

/** Powers b^e ≤ n that are so near n that chance would hardly put them there, as [b, e]; small bases first. */
export function nearPowers(n: bigint, mostSmallBase: number): [base: bigint, exponent: number][] {
  const bits = log2(n);
  const found: [bigint, number][] = [];
  const consider = (base: bigint, exponent: number): void => {
    const power = base ** BigInt(exponent);
    // Powers with this exponent are about n/base apart.
    if (power <= n && ((n - power) * base) << 24n < n && !found.some(([b, e]) => b ** BigInt(e) === power)) {
      found.push(withLeastBase(base, exponent));
    }
  };
  for (let base = 2; base <= mostSmallBase; base++) {
    const exponent = bits / Math.log2(base);
    if (exponent > 1.5 && Math.abs(exponent - Math.round(exponent)) < 1e-7)
      consider(BigInt(base), Math.round(exponent));
  }
  for (const exponent of primesBelow(bits / Math.log2(mostSmallBase) + 1)) consider(floorRoot(n, exponent), exponent);
  return found;
}
