/** π(n) by the plain sieve, a byte for each number. */
export function countPrimes(n) {
  const crossed = new Uint8Array(n + 1);
  let count = 0;
  for (let number = 2; number <= n; number++) {
    if (crossed[number]) continue;
    count++;
    for (let multiple = number * number; multiple <= n; multiple += number) crossed[multiple] = 1;
  }
  return count;
}
