// Goodstein sequences, on the forms. A step never changes a term that it does not take from, but for the name of its
// base. So a term is kept as a digit and a plain number, whose hereditary form in the base of its day is the exponent.

import { log2 } from "../base/magnitude.ts";

/** Joining a long form in pieces keeps few small strings alive. */
const TERMS_PER_CHUNK = 4096;

/** The terms digit·b^e, where e runs over the hereditary forms of top, top − 1, …, bottom ≥ 1 in base `radix`. */
interface Run {
  digit: bigint;
  radix: number;
  top: number;
  bottom: number;
}

/** The hereditary form of `exponent` in `radix`, with `base` put for the radix. Exact below 2^53. */
function rebased(exponent: number, radix: number, base: number): number {
  if (exponent < radix) return exponent;
  let value = 0;
  for (let rest = exponent, place = 0; rest > 0; rest = Math.floor(rest / radix), place++) {
    if (rest % radix > 0) value += (rest % radix) * Math.round(base ** rebased(place, radix, base));
  }
  return value;
}

function writeTerm(digit: string, exponent: number, radix: number, base: string): string {
  if (exponent === 0) return digit;
  const factor = digit === "1" ? base : `${digit}*${base}`;
  if (exponent === 1) return factor;
  if (exponent <= radix) return `${factor}^${exponent === radix ? base : exponent}`;
  return `${factor}^(${writeHereditary(exponent, radix, base)})`;
}

function writeHereditary(value: number, radix: number, base: string): string {
  const terms: string[] = [];
  for (let rest = value, place = 0; rest > 0; rest = Math.floor(rest / radix), place++) {
    if (rest % radix > 0) terms.unshift(writeTerm(String(rest % radix), place, radix, base));
  }
  return terms.join("+");
}

/** Nearly the characters of a run, and never more: it counts the exponents whose digit at each place is not 0. */
function leastLength({ digit, radix, top, bottom }: Run, base: string): number {
  const count = top - bottom + 1;
  let length = count * (writeTerm(String(digit), 1, radix, base).length + 1);
  for (let place = 1, unit = radix; unit < count; place++, unit *= radix) {
    const zeros = (Math.floor(count / (unit * radix)) + 1) * unit;
    const termLength = writeTerm("1", place, radix, base).length + 1;
    length += Math.max(0, count - zeros) * termLength + Math.max(0, count - 2 * zeros) * "2*".length;
  }
  return length;
}

export class GoodsteinTerm {
  base = 2n;
  /** The last digit. */
  #units: bigint;
  /** The other terms, falling. */
  readonly #runs: Run[] = [];
  /** Once the form has more terms than can be counted, it stays far too long for as many steps as can be asked for. */
  #isEndless = false;

  /** The first term of the sequence from n ≥ 0. */
  constructor(n: bigint) {
    this.#units = n & 1n;
    const bits = n.toString(2);
    for (const { index, 0: ones } of bits.slice(0, -1).matchAll(/1+/g)) {
      const top = bits.length - 1 - index;
      this.#runs.push({ digit: 1n, radix: 2, top, bottom: top - ones.length + 1 });
    }
  }

  get isZero(): boolean {
    return this.#units === 0n && this.#runs.length === 0 && !this.#isEndless;
  }

  /** Goes so many steps on, or to 0 if that is sooner. Steps that only lower the last digit are taken at once. */
  advance(steps: bigint, report?: (done: number) => void): void {
    const end = this.base + steps;
    while (this.base < end && !this.isZero && !this.#isEndless) {
      const plain = this.base + this.#units > end ? end - this.base : this.#units;
      this.base += plain;
      this.#units -= plain;
      if (plain === 0n) this.#borrow();
      report?.(log2(this.base) / log2(end));
    }
    if (this.#isEndless) this.base = end;
  }

  /** One step from a last digit of 0: d·b^e − 1 is (d − 1)·b^e, and then the digit b − 1 at each of the e places below. */
  #borrow(): void {
    const runs = this.#runs;
    const last = runs[runs.length - 1];
    const { digit, radix, bottom } = last;
    if (++last.bottom > last.top) runs.pop();
    if (digit > 1n) runs.push({ digit: digit - 1n, radix, top: bottom, bottom });
    this.#units = this.base++;
    const places = rebased(bottom, radix, Number(this.base));
    this.#isEndless = places > Number.MAX_SAFE_INTEGER;
    if (places > 1 && !this.#isEndless)
      runs.push({ digit: this.#units, radix: Number(this.base), top: places - 1, bottom: 1 });
  }

  /** Like `4^(4+1)+3*4^3+3*4+3`, or undefined if that has more than so many characters. */
  form(room: number): string | undefined {
    const base = String(this.base);
    if (this.#isEndless || this.#runs.reduce((sum, run) => sum + leastLength(run, base), -1) > room) return undefined;
    const chunks: string[] = [];
    let length = -1;
    for (const { digit, radix, top, bottom } of this.#runs) {
      const digits = String(digit);
      for (let exponent = top; exponent >= bottom && length <= room; ) {
        const terms: string[] = [];
        for (; exponent >= bottom && length <= room && terms.length < TERMS_PER_CHUNK; exponent--) {
          terms.push(writeTerm(digits, exponent, radix, base));
          length += terms[terms.length - 1].length + 1;
        }
        chunks.push(terms.join("+"));
      }
    }
    if (this.#units > 0n || chunks.length === 0) length += chunks[chunks.push(String(this.#units)) - 1].length + 1;
    return length <= room ? chunks.join("+") : undefined;
  }

  /** log₁₀ of the value, less at most 1; it may be Infinity. */
  get magnitude(): number {
    const [first] = this.#runs;
    const exponent = first ? rebased(first.top, first.radix, Number(this.base)) : 0;
    return (exponent * log2(this.base) + log2(first?.digit ?? this.#units)) * Math.log10(2);
  }

  /** Needs a form and a value that are short enough to write. Halving keeps the factors of each product alike in length. */
  value(): bigint {
    const { base } = this;
    const terms = this.#runs.flatMap(({ digit, radix, top, bottom }) =>
      Array.from({ length: top - bottom + 1 }, (_, index) => ({
        digit,
        exponent: rebased(top - index, radix, Number(base)),
      })),
    );
    terms.push({ digit: this.#units, exponent: 0 });
    // Terms `from` to `to`, divided by the power of the last.
    const sum = (from: number, to: number): bigint => {
      if (from === to) return terms[from].digit;
      const middle = (from + to) >> 1;
      return sum(from, middle) * base ** BigInt(terms[middle].exponent - terms[to].exponent) + sum(middle + 1, to);
    };
    return sum(0, terms.length - 1);
  }
}
