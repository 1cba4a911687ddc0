// Whole numbers as people type them: literals joined by + − * ^ and brackets. All arithmetic is exact,
// and the size of each step is checked before it is taken.

import { InvalidInputError, quote } from "../../base/errors.ts";
import { type Limits, limitError } from "../../base/limits.ts";
import { bitLength, log2 } from "../../base/magnitude.ts";
import { LITERAL, readLiteral } from "./number-literal.ts";

/** Not in lowest terms. Only decimals such as the 1.5 of 1.5×10^6 have a denominator. */
type Ratio = [numerator: bigint, denominator: bigint];

const MOST_OPERANDS = 200;
const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+/g;
/** The letter x too, except after a lone 0: hexadecimal 0x10 must not read as 0·10. */
const TIMES = /[×·⋅∗]|(?<!\b0)x/gi;

function plainSpelling(text: string): string {
  return text
    .replace(SUPERSCRIPTS, (digits) => `^${digits}`)
    .replace(/[⁰¹²³⁴-⁹！-～]/g, (superscriptOrWide) => superscriptOrWide.normalize("NFKC"))
    .replace(/[\s\u200b]+/g, " ")
    .replaceAll("**", "^")
    .replace(TIMES, "*")
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .trim();
}

class NumberParser {
  readonly #text: string;
  readonly #limits: Limits;
  readonly #mostBits: number;
  #at = 0;
  #operands = 0;

  constructor(text: string, limits: Limits) {
    this.#text = plainSpelling(text);
    this.#limits = limits;
    this.#mostBits = limits.inputDigits * Math.log2(10);
  }

  parse(): bigint {
    const value = this.#sum();
    if (this.#at < this.#text.length) this.#expected("an operator or the end");
    return this.#whole(value, "is not a whole number.");
  }

  #sum(): Ratio {
    let [a, b] = this.#product();
    for (let sign = this.#take("+-"); sign; sign = this.#take("+-")) {
      const [c, d] = this.#product();
      [a, b] = this.#bounded([a * d + (sign === "+" ? c : -c) * b, b * d]);
    }
    return [a, b];
  }

  #product(): Ratio {
    let [a, b] = this.#power();
    while (this.#take("*")) {
      const [c, d] = this.#power();
      [a, b] = this.#bounded([a * c, b * d]);
    }
    return [a, b];
  }

  #power(): Ratio {
    if (++this.#operands > MOST_OPERANDS)
      this.#refuse(`has more than ${MOST_OPERANDS} parts. Work some of it out first.`);
    const sign = this.#take("+-");
    if (sign) {
      const [a, b] = this.#power();
      return [sign === "-" ? -a : a, b];
    }
    const base = this.#operand();
    if (!this.#take("^")) return base;
    return this.#raise(base, this.#whole(this.#power(), "has an exponent that is not a whole number."));
  }

  #operand(): Ratio {
    if (this.#take("(")) {
      const inside = this.#sum();
      if (!this.#take(")")) this.#expected('")"');
      return inside;
    }
    LITERAL.lastIndex = this.#at;
    const match = LITERAL.exec(this.#text) ?? this.#expected("a number");
    // In a query, 1+000 is far more likely to be a form-encoded "1 000" than a sum.
    if (this.#at > 0 && /^0\d/.test(match[0])) this.#refuse("has a part with a leading zero. Leave the zero out.");
    this.#at = LITERAL.lastIndex;
    const { digits, exponent } = readLiteral(match);
    if (digits.length > this.#limits.inputDigits) this.#tooLarge();
    const [up, down] = this.#raise([10n, 1n], exponent);
    return this.#bounded([BigInt(digits) * up, down]);
  }

  #raise([a, b]: Ratio, exponent: bigint): Ratio {
    const size = exponent < 0n ? -exponent : exponent;
    if (exponent < 0n && a === 0n) this.#refuse("raises 0 to a negative power.");
    const bits = Math.max(log2(a), log2(b));
    if (bits > 0 && bits * Number(size) > this.#mostBits + 1) this.#tooLarge();
    // 0, 1 and −1 take any exponent, and only its parity matters.
    const used = bits === 0 && size > 2n ? 2n - (size % 2n) : size;
    return exponent < 0n ? [b ** used, a ** used] : [a ** used, b ** used];
  }

  #bounded(ratio: Ratio): Ratio {
    if (Math.max(bitLength(ratio[0]), bitLength(ratio[1])) > this.#mostBits + 1) this.#tooLarge();
    return ratio;
  }

  #whole([numerator, denominator]: Ratio, otherwise: string): bigint {
    if (numerator % denominator !== 0n) this.#refuse(otherwise);
    return numerator / denominator;
  }

  /** Skips a blank, then takes the next character if it is one of these. */
  #take(characters: string): string | undefined {
    if (this.#text[this.#at] === " ") this.#at++;
    const next = this.#text[this.#at];
    if (next === undefined || !characters.includes(next)) return undefined;
    this.#at++;
    return next;
  }

  #expected(wanted: string): never {
    const place = this.#at < this.#text.length ? `at ${quote(this.#text.slice(this.#at))}` : "at its end";
    this.#refuse(`needs ${wanted} ${place}. Write a whole number like 1000, 1e6 or 2^61-1.`);
  }

  #refuse(reason: string): never {
    throw new InvalidInputError(`${quote(this.#text)} ${reason}`);
  }

  #tooLarge(): never {
    throw limitError(this.#limits, "inputDigits", `${quote(this.#text)} is too large`);
  }
}

export function readWholeNumber(raw: unknown, limits: Limits): bigint {
  if (typeof raw === "bigint") return raw;
  if (typeof raw === "number") {
    if (Number.isSafeInteger(raw)) return BigInt(raw);
    const reason = Number.isInteger(raw) ? "is past 2^53 and may have been rounded" : "is not a whole number";
    throw new InvalidInputError(`${raw} ${reason}. Give a whole number, as a string or a bigint if it is large.`);
  }
  if (typeof raw !== "string") throw new InvalidInputError(`${quote(raw)} is not a number.`);
  if (raw.length <= limits.inputDigits && /^\d+$/.test(raw)) return BigInt(raw);
  // Room for a mark after every digit.
  if (raw.length > 2 * limits.inputDigits) throw limitError(limits, "inputDigits", `${quote(raw)} is too long`);
  return new NumberParser(raw, limits).parse();
}
