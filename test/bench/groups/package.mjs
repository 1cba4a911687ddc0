import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { median } from "../measure.mjs";
import { growth } from "../report.mjs";

export const title = "The package and the command line";

const ROUNDS = 41;
const COMMANDS = [
  ["-e", "0"],
  ["wasm/cli/bin.cjs", "count", "40"],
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

function size(what, gzipped, plain) {
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
  console.log(`| ${what} | | ${kilobytes(gzipped)} gzipped, ${kilobytes(plain)} plain | | | | |`);
}

export function compare() {
  for (const node of new Set([process.env.npm_node_execpath ?? process.execPath, process.execPath])) startUp(node);
  const [packed] = JSON.parse(execFileSync("npm", ["pack", "--json", "--dry-run", "--ignore-scripts"]));
  size("The package, with the module", packed.size, packed.unpackedSize);
  const module = readFileSync("dist/core.wasm");
  size("The module", gzipSync(module, { level: 9 }).length, module.length);
}
