// The two-index recurrence on BigInt, with all three gates. Mirrored sums are multiplied once.

/** table[n][k] is the number of formulas of n with k ones. */
export function sizesByRecurrence(top) {
  const table = [[], [0n, 1n]];
  const fewest = [0, 1];
  for (let n = 2; n <= top; n++) {
    const row = new Array(n + 1).fill(0n);
    const join = (left, right) => {
      const [lefts, rights] = [table[left], table[right]];
      for (let i = fewest[left]; i <= left; i++) {
        for (let j = fewest[right]; j <= right; j++) row[i + j] += lefts[i] * rights[j];
      }
    };
    for (let left = 1; 2 * left < n; left++) join(left, n - left);
    for (let ones = 1; ones <= n; ones++) row[ones] *= 2n;
    if (n % 2 === 0) join(n / 2, n / 2);
    for (let left = 2; 2 * left <= n; left++) {
      if (n % left === 0) join(left, n / left);
      for (let exponent = 2, power = left * left; power <= n; exponent++, power *= left) {
        if (power === n) join(left, exponent);
      }
    }
    table[n] = row;
    fewest[n] = row.findIndex((count) => count > 0n);
  }
  return table;
}
