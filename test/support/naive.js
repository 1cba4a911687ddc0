// The definitions, written out with no cleverness and nothing from the product.

export const GATE_SETS = ["+", "+*", "+^", "+*^"];
export const FAMILIES = GATE_SETS.flatMap((gates) => [false, true].map((lopsided) => ({ gates, lopsided })));
export const ROOTS = { add: "+", mul: "*", pow: "^" };

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** The products and powers that make n, as [gate, left, right], in rank order. */
export function atomSplits(n, { gates, lopsided }) {
  const found = [];
  for (let factor = 2; gates.includes("*") && factor <= n / 2; factor++) {
    if (n % factor !== 0) continue;
    if (!lopsided) found.push(["*", factor, n / factor]);
    else if (n / factor >= factor) found.push(["*", n / factor, factor]);
  }
  for (let exponent = 2; gates.includes("^") && 2 ** exponent <= n; exponent++) {
    const base = Math.round(n ** (1 / exponent));
    if (BigInt(base) ** BigInt(exponent) === BigInt(n)) found.push(["^", base, exponent]);
  }
  return found;
}

export function splits(n, family) {
  const sums = family.lopsided
    ? range(1, Math.floor(n / 2)).map((right) => ["+", n - right, right])
    : range(1, n - 1).map((left) => ["+", left, n - left]);
  return [...sums, ...atomSplits(n, family)];
}

/** The counts, indexed by n, passed through `reduce` as they are made. */
export function counts(top, family, reduce = (count) => count) {
  const table = [0n, 1n];
  for (let n = 2; n <= top; n++) {
    table[n] = reduce(splits(n, family).reduce((sum, [, left, right]) => sum + table[left] * table[right], 0n));
  }
  return table;
}

/** Small enough that 20,000 products of residues sum exactly in a float. */
export const PRIME = 524287;
export const residue = (count) => Number(count % BigInt(PRIME));

/** The counts modulo a prime small enough for floats, which carries the recurrence to the tens of thousands. */
export function countsModulo(prime, top, family) {
  const table = new Float64Array(top + 1);
  table[1] = 1;
  for (let n = 2; n <= top; n++) {
    let sum = 0;
    for (let right = family.lopsided ? Math.floor(n / 2) : n - 1; right >= 1; right--)
      sum += table[right] * table[n - right];
    for (const [, left, right] of atomSplits(n, family)) sum += table[left] * table[right];
    table[n] = sum % prime;
  }
  return table;
}

/** Every formula of n as a tree, in rank order. */
export function trees(n, family) {
  if (n === 1) return [1];
  return splits(n, family).flatMap(([gate, left, right]) => {
    const rights = trees(right, family);
    return trees(left, family).flatMap((first) => rights.map((second) => [gate, first, second]));
  });
}

export const postfix = (tree) => (Array.isArray(tree) ? postfix(tree[1]) + postfix(tree[2]) + tree[0] : String(tree));
export const leaves = (tree) => (Array.isArray(tree) ? leaves(tree[1]) + leaves(tree[2]) : 1);

/** The value of a monotone formula in postfix text. Throws if it is malformed or not of the family. */
export function valueIn(formula, { gates, lopsided }) {
  const stack = [];
  for (const token of formula) {
    if (token === "1") {
      stack.push(1n);
      continue;
    }
    const right = stack.pop();
    const left = stack.pop();
    if (left === undefined || !gates.includes(token)) throw new Error(`misplaced ${token}`);
    if (token === "-" && left <= right) throw new Error("not positive");
    if (!"+-".includes(token) && (left === 1n || right === 1n)) throw new Error(`1 under ${token}`);
    if (lopsided && token !== "^" && left < right) throw new Error("not lopsided");
    stack.push(
      token === "+" ? left + right : token === "-" ? left - right : token === "*" ? left * right : left ** right,
    );
  }
  if (stack.length !== 1) throw new Error("operands left over");
  return stack[0];
}

/** The fewest ones, indexed by n, by trying every split. */
export function fewestOnes(top, gates) {
  const table = new Int32Array(top + 1);
  table[1] = 1;
  for (let n = 2; n <= top; n++) {
    let best = n;
    for (let right = 1; 2 * right <= n; right++) best = Math.min(best, table[right] + table[n - right]);
    for (const [, left, right] of atomSplits(n, { gates })) best = Math.min(best, table[left] + table[right]);
    table[n] = best;
  }
  return table;
}

/** The sizes on both sides of each power of two up to `top`. */
export function aroundPowersOfTwo(top) {
  const powers = range(1, Math.floor(Math.log2(top))).map((exponent) => 2 ** exponent);
  return [...new Set(powers.flatMap((power) => [power - 1, power, power + 1]))];
}
