// The paper's methods, in plain JavaScript. Counts and samples are for + and *.

function forEachSplit(n, see) {
  for (let left = 1; left < n; left++) see("+", left, n - left);
  for (let left = 2; 2 * left <= n; left++) if (n % left === 0) see("*", left, n / left);
}

export function countsByRecurrence(top) {
  const counts = [0n, 1n];
  for (let n = 2; n <= top; n++) {
    let sum = 0n;
    forEachSplit(n, (_, left, right) => {
      sum += counts[left] * counts[right];
    });
    counts.push(sum);
  }
  return counts;
}

function randomBelow(bound) {
  const bits = bound.toString(2).length;
  while (true) {
    let value = 0n;
    for (let drawn = 0; drawn < bits; drawn += 32) value = (value << 32n) | BigInt(Math.floor(Math.random() * 2 ** 32));
    value = BigInt.asUintN(bits, value);
    if (value < bound) return value;
  }
}

/** Weighs every split of a node, and rolls a die loaded with those weights. The result is prefix text. */
export function sampleByLoadedDie(n, counts) {
  if (n === 1) return "1";
  const faces = [];
  forEachSplit(n, (gate, left, right) => faces.push({ gate, left, right, weight: counts[left] * counts[right] }));
  let roll = randomBelow(counts[n]);
  for (const { gate, left, right, weight } of faces) {
    if (roll < weight) return gate + sampleByLoadedDie(left, counts) + sampleByLoadedDie(right, counts);
    roll -= weight;
  }
}

/** With +, * and ^. Sums are tried in one order only, and products and powers are sieved. */
export function fewestOnesByRecurrence(top) {
  const ones = new Uint8Array(top + 1).fill(255, 2);
  ones[1] = 1;
  for (let n = 2; n <= top; n++) {
    let best = ones[n];
    for (let right = 1; 2 * right <= n; right++) best = Math.min(best, ones[right] + ones[n - right]);
    ones[n] = best;
    for (let other = 2; other <= n && other * n <= top; other++) {
      for (const made of [other * n, other ** n, n ** other]) {
        if (made <= top) ones[made] = Math.min(ones[made], best + ones[other]);
      }
    }
  }
  return ones;
}
