// Many small requests at once, a tenth of them bad, and each good one checked against the definitions.

import { Agent, get } from "node:http";
import fc from "fast-check";
import { figure, megabytes } from "../bench/report.mjs";
import { serve } from "../bench/workerd.mjs";
import { counts, FAMILIES, fewestOnes, valueIn } from "../support/naive.js";
import { demand, table } from "./send.mjs";

const REQUESTS = 50_000;
const CONNECTIONS = 64;
const ROUNDS = 5;
const TOP = 300;

const KNOWN = FAMILIES.map((family) => ({
  family,
  query: `gates=${encodeURIComponent(family.gates)}&lopsided=${family.lopsided}`,
  counts: counts(TOP, family),
  ones: fewestOnes(10 * TOP, family.gates),
}));

const allAre = (n, family, formulas) =>
  formulas.length > 0 && formulas.every((each) => valueIn(each, family) === BigInt(n));

/** Each gives a path, and the test of its answer. */
const GOOD = [
  ({ query, counts }, n) => [`/v1/count/${n}?${query}`, ({ count }) => count === String(counts[n])],
  ({ query, counts }, n) => [
    `/v1/sequence/count?${query}&from=${n}&to=${n}`,
    ({ terms }) => terms[0] === String(counts[n]),
  ],
  ({ query, family }, n) => [
    `/v1/sample/${n}?${query}&k=3&notation=postfix`,
    ({ formulas }) => allAre(n, family, formulas),
  ],
  ({ query, family, counts }, n) => [
    `/v1/formulas/${n}?${query}&offset=${counts[n] / 3n}&limit=2&notation=postfix`,
    ({ formulas }) => allAre(n, family, formulas),
  ],
  ({ query, family, ones }, n) => [
    `/v1/shortest/${10 * n}?${query}&notation=postfix`,
    (answer) => answer.ones === ones[10 * n] && allAre(10 * n, family, [answer.formula]),
  ],
  (_, n) => [`/v1/evaluate?formula=x${"*x".repeat(n)}+1`, ({ value }) => value === String(2n ** BigInt(n + 1) + 1n)],
  (_, n) => [
    `/v1/encode/${n ** 5}?form=tower&notation=postfix`,
    ({ formula }) => allAre(n ** 5, { gates: "+*^" }, [formula]),
  ],
  ({ query, counts }, n) => [
    `/v1/sizes/${1 + (n % 40)}?${query}`,
    ({ sizes }) => Object.values(sizes).reduce((sum, count) => sum + BigInt(count), 0n) === counts[1 + (n % 40)],
  ],
];

const BAD = [
  (n) => `/v1/count/-${n}`,
  (n) => `/v1/count/${n}e9`,
  (n) => `/v1/evaluate?formula=${"(".repeat(n)}`,
  (n) => `/v1/sample/${n}?sed=1`,
  (n) => `/v1/${n}`,
  (n) => `/v1/shortest/9^9^9^${n + 1}`,
];

function fetchJson(port, agent, path) {
  return new Promise((resolve, reject) => {
    get({ host: "127.0.0.1", port, agent, path }, async (response) => {
      resolve({ status: response.statusCode, body: JSON.parse(Buffer.concat(await response.toArray())) });
    }).on("error", reject);
  });
}

export async function mixed(bundle) {
  const server = await serve(bundle, { heapMegabytes: 40 });
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(7), fc.integer({ min: 1, max: TOP }))), {
    numRuns: REQUESTS,
    seed: 1,
  });
  const row = table(`${figure(REQUESTS)} mixed requests over ${CONNECTIONS} connections`, [
    "Sent",
    "A second",
    "5xx",
    "Wrong",
    "Module MB",
    "Process MB",
  ]);
  const tally = { sent: 0, failed: 0, wrong: 0 };
  const sizes = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const client = async () => {
      while (tally.sent < (round * REQUESTS) / ROUNDS) {
        const isBad = tally.sent % 10 === 0;
        const [kind, family, n] = draws[tally.sent++];
        const [path, holds] = isBad ? [BAD[kind % BAD.length](n)] : GOOD[kind % GOOD.length](KNOWN[family], n);
        const { status, body } = await fetchJson(server.port, agent, path);
        if (status >= 500) tally.failed++;
        else if (isBad ? status < 400 : status !== 200 || !holds(body)) tally.wrong++;
      }
    };
    const start = performance.now();
    await Promise.all(Array.from({ length: CONNECTIONS }, client));
    const rate = (1000 * REQUESTS) / ROUNDS / (performance.now() - start);
    sizes.push(server.residentBytes());
    row(
      figure(tally.sent),
      figure(rate),
      tally.failed,
      tally.wrong,
      megabytes(server.moduleBytes()),
      megabytes(sizes.at(-1)),
    );
  }
  demand(tally.failed + tally.wrong === 0, "some answers failed or were wrong");
  demand(sizes.at(-1) < 1.15 * Math.max(sizes[0], sizes[1]), "memory kept growing");
  agent.destroy();
  server.stop();
}
