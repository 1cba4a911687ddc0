// Random numbers with structure, each with the expression that made it.

import { createHash } from "node:crypto";

/** In a shape, b is a base, e an exponent, k a small multiple, r a small term and j a small exponent. */
export const SHAPES = [
  "b^e+b^e",
  "b^e+b^e+b^e",
  "k*b^e+r",
  "k*b^e+k*b^e+r",
  "k*(b^e+b^e)",
  "b^e*b^e+b^e",
  "(b^e+r)*(b^e+r)",
  "(b^e+r)*b^e+r",
  "k*(b^e+r)^j+r",
  "(b^e+b^e)^j",
];
const RANGES = { b: [2, 20], e: [10, 60], k: [2, 20], r: [1, 10], j: [2, 5] };

/** The same for each `seed`. Its `ones` count each numeral as `table` does. */
export function madeAs(shape, seed, table, ranges = RANGES) {
  const bytes = createHash("sha256").update(`${shape} ${seed}`).digest();
  let [drawn, ones] = [0, 0];
  const text = shape.replace(/[a-z]/g, (letter) => {
    const [least, most] = ranges[letter];
    const numeral = least + (bytes.readUInt16BE(2 * drawn++) % (most - least + 1));
    ones += table[numeral];
    return numeral;
  });
  const n = new Function(`return ${text.replace(/\d+/g, "$&n").replaceAll("^", "**")}`)();
  return { text, n, ones };
}
