// The three forms as trees, straight from their definitions.

export const X = ["+", 1, 1];
export const chain = (gate, parts) => (parts.length === 0 ? 1 : parts.reduce((left, right) => [gate, left, right]));
const powerOfTwo = (exponent, form) => (exponent === 0 ? 1 : exponent === 1 ? X : ["^", X, form(BigInt(exponent))]);

export function goodstein(n) {
  const bits = [...n.toString(2)];
  return chain(
    "+",
    bits.flatMap((bit, at) => (bit === "1" ? [powerOfTwo(bits.length - 1 - at, goodstein)] : [])),
  );
}

export function horner(n) {
  if (n % 2n === 1n) return n === 1n ? 1 : ["+", horner(n - 1n), 1];
  const twos = n & -n;
  return n === twos ? powerOfTwo(n.toString(2).length - 1, horner) : ["*", horner(twos), horner(n / twos)];
}

export function tower(numerator, denominator = 1n) {
  const parts = [];
  for (let [top, bottom, prime] = [numerator, denominator, 2n]; top * bottom > 1n; prime++) {
    if (prime * prime > top * bottom) prime = top * bottom;
    let exponent = 0n;
    for (; top % prime === 0n; top /= prime) exponent++;
    for (; bottom % prime === 0n; bottom /= prime) exponent--;
    if (exponent === 0n) continue;
    const base = prime === 2n ? X : ["+", tower(prime - 1n), 1];
    const above = exponent > 0n ? tower(exponent) : exponent === -1n ? -1 : ["*", -1, tower(-exponent)];
    parts.push(exponent === 1n ? base : ["^", base, above]);
  }
  return chain("*", parts);
}
