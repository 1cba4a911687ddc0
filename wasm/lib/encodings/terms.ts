// A number in hereditary binary: a sum of terms x^e, each e again such a sum.

/** An exponent of 2^SMALL_BITS or more. Equal ones are the same object. */
export interface Tall {
  readonly id: number;
  readonly terms: readonly Exponent[];
}

/** An exponent below 2^SMALL_BITS has its terms packed in a word, one to a bit. */
export type Exponent = number | Tall;
export const SMALL_BITS = 30;

/** The exponents of a sum's terms, falling. It is normal if no two are equal. */
export type Terms = Exponent[];

/** A list that the caller may change. */
export function termsOf(exponent: Exponent): Terms {
  if (typeof exponent !== "number") return exponent.terms.slice();
  const terms: number[] = [];
  for (let rest = exponent; rest > 0; ) {
    const top = 31 - Math.clz32(rest);
    terms.push(top);
    rest ^= 1 << top;
  }
  return terms;
}

/** Negative, zero or positive. The first terms that differ decide, so this only ever descends. */
export function compare(left: Exponent, right: Exponent, onStep: (terms: number) => void): number {
  let [a, b] = [left, right];
  while (typeof a !== "number" && typeof b !== "number") {
    if (a === b) return 0;
    let at = 0;
    while (a.terms[at] === b.terms[at]) at++;
    onStep(at + 1);
    a = a.terms[at] ?? -1;
    b = b.terms[at] ?? -1;
  }
  if (typeof a !== "number") return 1;
  return typeof b === "number" ? a - b : -1;
}

/** Needs n ≥ 1. */
export function termsOfValue(n: bigint): number[] {
  const bits = n.toString(2);
  const terms: number[] = [];
  for (let at = 0; at >= 0; at = bits.indexOf("1", at + 1)) terms.push(bits.length - 1 - at);
  return terms;
}

/** The value of a normal sum, or null if it has more digits than this. Needs mostDigits < 2^28. */
export function valueOfTerms(terms: Terms, mostDigits: number): bigint | null {
  const [top] = terms;
  if (typeof top !== "number" || (top + 1) * Math.log10(2) > mostDigits) return null;
  const small = terms as number[];
  // By halves, so that no bit is copied more than log₂(terms) times. Relative to the last term.
  const join = (from: number, to: number): bigint => {
    if (from === to) return 1n;
    const middle = (from + to) >> 1;
    return (join(from, middle) << BigInt(small[middle] - small[to])) | join(middle + 1, to);
  };
  return join(0, small.length - 1) << BigInt(small[small.length - 1]);
}
