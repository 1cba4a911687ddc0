import { createHash } from "node:crypto";
import { createEngine } from "integer-formulas";

import { nativePeer, time, timeNative } from "../measure.mjs";
import { fewestOnesByRecurrence } from "../peers/recurrence.mjs";
import { growth, skipped, speedup } from "../report.mjs";

export const title = "Shortest formulas";

const EXPONENTS = [12, 15, 18];
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Twenty fixed numbers, spread at random over the upper half below 10^exponent. */
function numbersNear(exponent) {
  const half = 10n ** BigInt(exponent) / 2n;
  const random = (index) => createHash("sha256").update(`${exponent} ${index}`).digest().readBigUInt64BE();
  return Array.from({ length: 20 }, (_, index) => half + (random(index) % half));
}

async function timeTable(rounds, makeTable, prepare) {
  let table;
  const ms = await time(rounds, (prepared) => (table = makeTable(prepared)), prepare);
  return { ms, check: String(sum(table)) };
}

/** A fresh engine each round, so its set-up is in the time. */
async function timeSearches(numbers, gates) {
  let answers;
  const search = async () => {
    const engine = await createEngine();
    answers = numbers.map((n) => engine.shortest(n, { gates }));
  };
  const ms = await time(5, search);
  if (!answers.every(({ optimal }) => optimal)) throw new Error("An answer was not proven.");
  return { ms, check: answers.map(({ ones }) => ones).join() };
}

const ourTable = (n, gates, rounds) => timeTable(rounds, (engine) => engine.onesTable(n, { gates }), createEngine);

export const sides = {
  table: () => ourTable(1e7, "+*", 15),
  largeTable: () => ourTable(1e8, "+*", 5),
  tableWithPowers: () => ourTable(1e5, "+*^", 51),
  recurrence: () => timeTable(1, () => fewestOnesByRecurrence(1e5)),
  ...Object.fromEntries(
    EXPONENTS.map((exponent) => [`near${exponent}`, () => timeSearches(numbersNear(exponent), "+*")]),
  ),
  withPowers: () => timeSearches(numbersNear(9), "+*^"),
  small: async () => ({ ms: await time(201, (engine) => engine.shortest(100), createEngine) }),
  smallCount: async () => ({ ms: await time(201, (engine) => engine.count(100), createEngine) }),
};

function timeNativeSearches(peer, numbers) {
  const { output, wallMs, peakBytes } = peer([], numbers.join("\n"));
  const check = output
    .split("\n")
    .map((line) => line.split(" ")[1])
    .join();
  return { ms: wallMs, check, peakBytes };
}

export function compare(side) {
  const table = side("table");
  const tablePeer = nativePeer("ones_table.c", "cc", ["-O3", "-march=native"]);
  if (tablePeer) speedup("Fresh `+*` table to 10^7", "ones_table.c", table, timeNative(tablePeer, ["10000000"], 5));
  else skipped("Fresh `+*` table to 10^7", "ones_table.c", "apt-get install gcc");
  growth("Fresh `+*` table to 10^8", "the table to 10^7", side("largeTable"), table);
  speedup(
    "Fresh `+*^` table to 10^5",
    "the quadratic recurrence in JavaScript",
    side("tableWithPowers"),
    side("recurrence"),
  );
  growth("Fresh `shortest(100)`", "a fresh `count(100)`", side("small"), side("smallCount"));

  const searchPeer = nativePeer("ones_search.cpp", "c++", ["-O3", "-march=native", "-std=c++17"]);
  if (!searchPeer) return skipped("Single numbers", "ones_search.cpp", "apt-get install g++");
  let native;
  for (const exponent of EXPONENTS) {
    native = timeNativeSearches(searchPeer, numbersNear(exponent));
    speedup(`20 numbers near 10^${exponent}, \`+*\``, "ones_search.cpp", side(`near${exponent}`), native);
  }
  speedup("20 numbers near 10^9, `+*^`", "ones_search.cpp near 10^18", side("withPowers"), {
    ...native,
    check: undefined,
  });
}
