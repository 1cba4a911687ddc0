import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { median } from "../measure.mjs";
import { growth } from "../report.mjs";
import { BIN, twoThreads } from "../threads.mjs";

export const title = "The package and the command line";

const ROUNDS = 41;
const COMMANDS = [
  ["-e", "0"],
  [BIN, "count", "40"],
];

/** The two take turns, and get no environment: extra certificates, for one, slow both and flatter the ratio. */
function startUp(node) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    COMMANDS.map((words) => {
      const start = performance.now();
      execFileSync(node, words, { env: {} });
      return performance.now() - start;
    }),
  );
  const [bare, ours] = COMMANDS.map((_, index) => ({ ms: median(rounds.map((times) => times[index])) }));
  const version = execFileSync(node, ["--version"], { encoding: "utf8" }).trim();
  growth(`\`integer-formulas count 40\`, Node ${version}`, "`node -e 0`", ours, bare);
}

const BATCH = Array.from({ length: 20_000 }, (_, index) => 10 ** 12 + 1_000_003 * index).join("\n");
const LONG_WORK = [
  ["hard --gates add,mul --ones 90 --from 1e12 --to 1.3e12"],
  ["sequence ones --gates add,mul --from 1e12 --to 1e12+5e5"],
  ["shortest --gates add,mul --input -", BATCH],
];

function size(what, gzipped, plain) {
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
  console.log(`| ${what} | | ${kilobytes(gzipped)} gzipped, ${kilobytes(plain)} plain | | | | |`);
}

export function compare() {
  for (const node of new Set([process.env.npm_node_execpath ?? process.execPath, process.execPath])) startUp(node);
  for (const [line, input] of LONG_WORK) twoThreads(line, input);
  const [packed] = JSON.parse(execFileSync("npm", ["pack", "--json", "--dry-run", "--ignore-scripts"]));
  size("The package, with the module", packed.size, packed.unpackedSize);
  const module = readFileSync("dist/core.wasm");
  size("The module", gzipSync(module, { level: 9 }).length, module.length);
}
