// Peer for distinct counts: the module's recurrences (wasm/assembly/counting/distinct-series.ts), on BigInt.

/** The counts from 0 to n, with any root, and with * and ^. That of 0 is the empty sum's, 1. */
export function distinctByRecurrence(n, gates) {
  const zeros = () => Array(n + 1).fill(0n);
  const [all, mul, pow, omega, c, q, roots] = Array.from({ length: 7 }, zeros);
  const e = zeros();
  all[0] = 1n;
  for (let v = 1; v <= n; v++) {
    if (v > 1 && omega[v] === 0n) omega[v] = 1n;
    if (v > 1 && gates.includes("*")) mul[v] = (q[v] + roots[v]) / omega[v];
    const weightedAtoms = BigInt(v) * (v === 1 ? 1n : mul[v] + pow[v]);
    for (let multiple = v; multiple <= n; multiple += v) c[multiple] += weightedAtoms;
    let sum = 0n;
    for (let k = 1; k <= v; k++) sum += c[k] * all[v - k];
    all[v] = sum / BigInt(v);
    e[v] = omega[v] * all[v] - q[v];
    for (let other = 2; other <= v && other * v <= n; other++) {
      q[other * v] += e[v] * all[other] + (other < v ? e[other] * all[v] : 0n);
      omega[other * v] = omega[other] + omega[v];
    }
    for (let exponent = 2; v > 1 && v ** exponent <= n; exponent++)
      roots[v ** exponent] += omega[v] * (all[v] - mul[v]);
    // The powers of the next value, whose operands are now all known.
    for (let base = 2; gates.includes("^") && v < n && base * base <= v + 1; base++) {
      const exponent = Math.round(Math.log(v + 1) / Math.log(base));
      if (base ** exponent === v + 1) pow[v + 1] += all[base] * all[exponent];
    }
  }
  return { all, mul, pow };
}
