import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));
export const BIN = manifest.bin["integer-formulas"];
/** The Node that started npm, which may be the oldest that the package runs on. */
export const NODE = process.env.npm_node_execpath ?? process.execPath;

const wordsOf = (line) => line.match(/"[^"]*"|\S+/g)?.map((word) => word.replaceAll('"', "")) ?? [];

export function run(line, input = "") {
  const { stdout, stderr, status } = spawnSync(NODE, [BIN, ...wordsOf(line)], {
    input,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  return { stdout, stderr, status };
}

/** The running child, and a promise of how it ended. */
export function start(line, flags = []) {
  const child = spawn(NODE, [...flags, BIN, ...wordsOf(line)]);
  let stderr = "";
  child.stderr.on("data", (data) => {
    stderr += data;
  });
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal, stderr })));
  return { child, ended };
}
