export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The bits of |value|; 0 for 0. */
export function bitLength(value: bigint): number {
  const rough = Math.abs(Number(value));
  if (rough < 2 ** 32) return 32 - Math.clz32(rough);
  const size = abs(value);
  if (rough < Number.POSITIVE_INFINITY) {
    // Rounding can only matter beside a power of two, and one shift tells on which side.
    const nearest = Math.round(Math.log2(rough));
    return size >> BigInt(nearest) === 0n ? nearest : nearest + 1;
  }
  // Bisection by shifts, whose cost is only the length of what they leave.
  let bits = 2 ** 31;
  for (let step = 2 ** 30; step >= 1; step /= 2) {
    if (size >> BigInt(bits - step) === 0n) bits -= step;
  }
  return bits;
}

/** log₂|value| to float precision; 0 for 0. */
export function log2(value: bigint): number {
  const dropped = Math.max(0, bitLength(value) - 64);
  return value === 0n ? 0 : dropped + Math.log2(Math.abs(Number(value >> BigInt(dropped))));
}
