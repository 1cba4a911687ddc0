// Arithmetic modulo one odd number below 2^128, in Montgomery form. R is 2^64 if the modulus fits a word, else 2^128.

import { gcdWithOdd, multiplyHigh, multiplyModulo, wordInverse } from "./montgomery";
import { bitLength, high, isLess, isWord, isZero, low, minus, oddPart, plus, shiftedDown, Wide, wide } from "./wide";

let modulusLow: u64 = 0;
let modulusHigh: u64 = 0;
let isOneWord: bool = false;
let inverse: u64 = 0;
let one: Wide = i64x2(0, 0);

export function modulus(): Wide {
  return wide(modulusLow, modulusHigh);
}

export function residueOfOne(): Wide {
  return one;
}

export function chooseModulus(odd: Wide): void {
  modulusLow = low(odd);
  modulusHigh = high(odd);
  inverse = wordInverse(modulusLow);
  isOneWord = isWord(odd);
  if (isOneWord) {
    one = wide((0 - modulusLow) % modulusLow);
    return;
  }
  const top = bitLength(odd) - 1;
  one = shiftedDown(wide(0, 1 << 63), 127 - top);
  for (let bit = top; bit < 128; bit++) one = add(one, one);
}

export function residueOf(small: u32): Wide {
  let residue = wide(0);
  for (let bit = 31 - i32(clz(small)); bit >= 0; bit--) {
    residue = add(residue, residue);
    if ((small >> bit) & 1) residue = add(residue, one);
  }
  return residue;
}

/** a − b, plus the modulus if that is negative. */
function reduce(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64): Wide {
  const borrow = u64(aLow < bLow);
  const mask = 0 - (u64(aHigh < bHigh) | (u64(aHigh === bHigh) & borrow));
  const sum = aLow - bLow + (modulusLow & mask);
  return wide(sum, aHigh - bHigh - borrow + (modulusHigh & mask) + u64(sum < aLow - bLow));
}

export function subtract(a: Wide, b: Wide): Wide {
  return reduce(low(a), high(a), low(b), high(b));
}

export function add(a: Wide, b: Wide): Wide {
  return reduce(low(a), high(a), modulusLow - low(b), modulusHigh - high(b) - u64(modulusLow < low(b)));
}

/** The high half of a·b. */
function topOfProduct(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64): Wide {
  const first = aLow * bHigh + multiplyHigh(aLow, bLow);
  const second = aHigh * bLow + first;
  const left = multiplyHigh(aLow, bHigh) + u64(first < aLow * bHigh);
  const right = multiplyHigh(aHigh, bLow) + u64(second < first);
  const third = aHigh * bHigh + left;
  return wide(third + right, multiplyHigh(aHigh, bHigh) + u64(third < left) + u64(third + right < right));
}

/** Takes from a·b the multiple of the modulus that has the same low half. */
export function multiply(a: Wide, b: Wide): Wide {
  if (isOneWord) return wide(multiplyModulo(low(a), low(b), modulusLow, inverse));
  const first = low(a) * low(b) * inverse;
  const middle = multiplyHigh(low(a), low(b)) + low(a) * high(b) + high(a) * low(b);
  const second = (middle - multiplyHigh(first, modulusLow) - first * modulusHigh) * inverse;
  return subtract(topOfProduct(low(a), high(a), low(b), high(b)), topOfProduct(first, second, modulusLow, modulusHigh));
}

export function power(base: Wide, exponent: Wide): Wide {
  let result = one;
  for (let bit = bitLength(exponent) - 1; bit >= 0; bit--) {
    result = multiply(result, result);
    if (low(shiftedDown(exponent, bit)) & 1) result = multiply(result, base);
  }
  return result;
}

/** The greatest common divisor of a residue and the modulus. */
export function commonDivisor(residue: Wide): Wide {
  let odd = modulus();
  let rest = residue;
  while ((high(odd) | high(rest)) !== 0) {
    if (isZero(rest)) return odd;
    rest = oddPart(rest);
    const smaller = isLess(rest, odd) ? rest : odd;
    rest = minus(minus(plus(rest, odd), smaller), smaller);
    odd = smaller;
  }
  return wide(gcdWithOdd(low(rest), low(odd)));
}
