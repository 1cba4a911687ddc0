// The dearest requests that we know for each limit. `share` is 1 at the limit and 0.1 at a tenth of it.
// Where the cost is exponential in n, a tenth is n less 2.

import { createHash } from "node:crypto";

const part = (limit, share) => Math.max(1, Math.floor(limit * share));
const less = (limit, share) => (share === 1 ? limit : limit - 2);
const leftComb = (ones) => `1${"1+".repeat(ones - 1)}`;
const rightComb = (ones) => "1".repeat(ones) + "+".repeat(ones - 1);
const post = (path, body) => [path, { method: "POST", body: JSON.stringify(body) }];

function digits(length) {
  const bytes = createHash("shake256", { outputLength: length }).update("digits").digest();
  return [...bytes].map((byte) => 1 + (byte % 9)).join("");
}

/** A balanced sum, whose rank is the dearest. */
function balanced(ones) {
  return ones === 1 ? "1" : `${balanced(ones - (ones >> 1))}${balanced(ones >> 1)}+`;
}

/** So many ones that the formula fits the limits on size, body and output. */
const mostOnes = (limits, share, width) =>
  part(Math.min(limits.formulaSize / 2, (limits.bodySize - 100) / 2, limits.outputSize / width), share);

/** Each gives a path, or a path and the rest of a request. */
export const CASES = {
  count: (limits, share) => `/v1/count/${part(limits.count, share)}`,
  "sequence/count": (limits, share) => `/v1/sequence/count?to=${part(limits.countTable, share)}`,
  "formulas, a full page from the middle": (limits, share) => {
    const n = part(limits.formulas, share);
    const limit = Math.min(limits.items, Math.floor(limits.outputSize / 4 / limits.formulas));
    return `/v1/formulas/${n}?gates=add&offset=${catalan(n - 1) / 2n}&limit=${limit}`;
  },
  "sample, the largest n": (limits, share) => `/v1/sample/${part(limits.sample, share)}?seed=1`,
  "sample, the most output": (limits, share) =>
    `/v1/sample/${Math.floor(limits.outputSize / 4 / limits.items)}?seed=1&k=${part(limits.items, share)}`,
  "evaluate, the rank": (limits, share) => post("/v1/evaluate", { formula: balanced(part(limits.count, share)) }),
  "evaluate, the deepest formula": (limits, share) =>
    post("/v1/evaluate", { formula: rightComb(mostOnes(limits, share, 4)) }),
  "evaluate, the largest body": (limits, share) => {
    const depth = part(Math.min((limits.bodySize - 100) / 10, limits.outputSize / 8 - 1), share);
    return post("/v1/evaluate?notation=tree", { formula: `${'["+",1,'.repeat(depth)}1${"]".repeat(depth)}` });
  },
  "evaluate, the longest value": (limits, share) => {
    const exponent = part(limits.valueDigits * 2, share)
      .toString(2)
      .slice(1)
      .replace(/./g, (bit) => (bit === "1" ? "x*1+" : "x*"));
    return post("/v1/evaluate", { formula: `x1+${exponent.replace("x*", "x")}^` });
  },
  "shortest, + and *, 64 bits": (_, share) => `/v1/shortest/${9565572384818049599n / BigInt(1 / share)}?gates=add,mul`,
  "shortest, all of the effort": (limits, share) => `/v1/shortest/${digits(15)}?effort=${part(limits.effort, share)}`,
  "shortest, the most digits": (limits, share) =>
    `/v1/shortest/${digits(part(limits.shortestDigits, share))}?gates=add,mul`,
  "shortest, the most digits with ^": (limits, share) => `/v1/shortest/${digits(part(limits.shortestDigits, share))}`,
  "sequence/ones, from the table": (limits, share) =>
    `/v1/sequence/ones?to=${part(Math.min(limits.terms, limits.onesTableWithPowers), share)}&format=bfile`,
  "sequence/ones, by search": (limits, share) =>
    `/v1/sequence/ones?gates=add,mul&from=1e9&to=1e9+${part(limits.effort / 7200, share) - 1}`,
  "sequence/shortest-count": (limits, share) => {
    const to = part(limits.shortestCount, share);
    return `/v1/sequence/shortest-count?from=${Math.max(1, to - limits.terms + 1)}&to=${to}`;
  },
  "sequence/ratio": (limits, share) => `/v1/sequence/ratio?to=${part(limits.countTable, share)}`,
  records: (limits, share) => `/v1/records?gates=add,mul&to=${part(limits.onesTable, share)}`,
  "records, with ^": (limits, share) => `/v1/records?to=${part(limits.onesTableWithPowers, share)}`,
  "encode, Goodstein": (limits, share) =>
    `/v1/encode/2^${part(Math.min(limits.encodeDigits * 3.3, limits.outputSize / 420), share)}-1?form=goodstein&two=x`,
  "encode, tower, until the work runs out": (limits, share) =>
    `/v1/encode/${digits(part(limits.encodeDigits / 20 + 60, share))}?form=tower`,
  normalize: (_, share) => `/v1/normalize?formula=(x+1)^${share === 1 ? "x^x^x^x" : "((x+1)^(x^(x+1)))"}`,
  sets: (limits, share) => `/v1/sets/zeta?iterations=3&offset=50000&limit=${part(limits.items, share)}`,
  sieve: (limits, share) => `/v1/sieve/${part(limits.sieve, share)}?limit=${limits.items}`,
  constants: (limits, share) => `/v1/constants?digits=${part(limits.constantDigits, share)}`,
  "constants, lopsided": (limits, share) => `/v1/constants?lopsided&digits=${part(limits.lopsidedDigits, share)}`,
  estimate: (_, share) => `/v1/estimate/${10n ** 18n / BigInt(1 / share)}`,
  sizes: (limits, share) => `/v1/sizes/${part(limits.sizes, share)}`,
  "sample under maxSize, until the work runs out": (limits, share) =>
    `/v1/sample/${limits.sizes}?maxSize=${part(limits.sizes, 0.8)}&seed=1&k=${part(limits.items, share)}`,
  "signed sample": (limits, share) => `/v1/sample/${less(limits.signedLeaves, share)}?signed&seed=1&k=${limits.items}`,
  "signed sample, the largest free part": (limits, share) =>
    `/v1/sample/1?signed&maxSize=${2 * less(limits.signedCensus, share) + 1}&seed=1&k=${limits.items}`,
  circuit: (limits, share) => post("/v1/circuit", { formula: leftComb(part(limits.circuitSize, share)) }),
  graph: (limits, share) => `/v1/graph/${less(limits.graph, share)}`,
  "graph, with its diameter": (limits, share) => `/v1/graph/${less(limits.diameter, share)}?diameter=true`,
  "graph, as JSON": (limits, share) => `/v1/graph/${less(limits.outputSize > 1e7 ? 11 : 6, share)}?format=json`,
  neighbors: (limits, share) => post("/v1/neighbors", { formula: rightComb(mostOnes(limits, share, 5)) }),
  "walk, until the work runs out": (_, share) => {
    const ones = share === 1 ? 30 : 12;
    return post("/v1/walk", { from: leftComb(ones), to: rightComb(ones), rules: "associate" });
  },
};

function catalan(index) {
  let value = 1n;
  for (let n = 1n; n <= index; n++) value = (value * (4n * n - 2n)) / (n + 1n);
  return value;
}

export function requestOf(name, limits, share) {
  const [path, init] = [CASES[name](limits, share)].flat();
  return { path, init };
}
