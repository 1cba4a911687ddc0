import { integerRoot, smallPrimes } from "../base/integers.ts";
import { log2 } from "../base/magnitude.ts";

export { smallPrimes };

/** The same power, with the least base. */
function withLeastBase(base: bigint, exponent: number): [base: bigint, exponent: number] {
  for (const prime of smallPrimes(log2(base) + 0.5)) {
    const root = integerRoot(base, prime);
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
  for (const exponent of smallPrimes(bits / Math.log2(mostSmallBase) + 1)) consider(integerRoot(n, exponent), exponent);
  return found;
}
