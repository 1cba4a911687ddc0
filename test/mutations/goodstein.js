const file = "wasm/lib/encodings/goodstein-sequence.ts";
const test = "test/encodings/goodstein.test.js";

export default [
  ["a run of plain steps stops at the offset", "? end - this.base : this.#units", "? this.#units : this.#units"],
  ["an exponent is hereditary", "base ** rebased(place, radix, base)", "base ** place"],
  [
    "the least length of a form is no more than its length",
    "Math.max(0, count - zeros) * termLength",
    "2 * count * termLength",
  ],
].map(([rule, from, to]) => ({ rule, file, from, to, test }));
