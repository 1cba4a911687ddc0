// Signed formulas from their definition, with nothing from the product. A value is [numerator, denominator].

import { range } from "../support/naive.js";

function reduced(p, q) {
  let [a, b] = [p < 0n ? -p : p, q < 0n ? -q : q];
  while (b) [a, b] = [b, a % b];
  return q < 0n ? [-p / a, -q / a] : [p / a, q / a];
}

/** Undefined if the gate has no value. */
function apply(gate, [a, b], [c, d]) {
  if (gate === "+") return reduced(a * d + c * b, b * d);
  if (gate === "*") return reduced(a * c, b * d);
  if (d !== 1n || (a === 0n && c < 0n)) return undefined;
  const size = c < 0n ? -c : c;
  const power = b === 1n && a * a <= 1n && size > 2n ? 2n + (size % 2n) : size;
  return c < 0n ? reduced(b ** power, a ** power) : [a ** power, b ** power];
}

/** By leaves, lists of { value, text, count }. `tidy` may merge the entries of a list. */
function grow(most, gates, tidy) {
  const levels = [[], [1n, -1n].map((leaf) => ({ value: [leaf, 1n], text: String(leaf), count: 1n }))];
  for (const leaves of range(2, most)) {
    const level = [];
    for (const gate of gates) {
      for (const onLeft of range(1, leaves - 1)) {
        for (const left of levels[onLeft]) {
          for (const right of levels[leaves - onLeft]) {
            if (gate !== "+" && (left.text === "1" || right.text === "1")) continue;
            const value = apply(gate, left.value, right.value);
            if (value) level.push({ value, text: left.text + right.text + gate, count: left.count * right.count });
          }
        }
      }
    }
    levels.push(tidy(level));
  }
  return levels;
}

/** Every valid formula, in postfix. */
export const signedFormulas = (most, gates) => grow(most, gates, (level) => level).flat();

/** By leaves, one entry for each value. With ^, ten leaves are too many to hold. */
export function signedValues(most, gates) {
  return grow(most, gates, (level) => {
    const merged = new Map();
    for (const entry of level) {
      const key = String(entry.value);
      merged.set(key, { ...entry, count: entry.count + (merged.get(key)?.count ?? 0n) });
    }
    return [...merged.values()];
  });
}

/** A level of the census, from each value to its count. */
export const tabulate = ({ values, counts }) =>
  Object.fromEntries(values.map(({ p, q }, id) => [`${p},${q}`, counts[id]]));
