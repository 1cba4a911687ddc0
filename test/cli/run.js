import { spawn, spawnSync } from "node:child_process";
import fs, { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { main } from "../../dist/cli/main.js";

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

/** As `run`, with flags for Node. */
export async function finish(line, flags, input) {
  const { child, ended } = start(line, flags);
  child.stdin.end(input);
  return { stdout: await text(child.stdout), ...(await ended) };
}

/**
 * As `run`, but in this process, which is far quicker and starts no thread.
 * The input may be a list of the pieces in which it arrives.
 */
export async function call(line, input = "") {
  const arrivals = [input].flat().map((piece) => Buffer.from(piece));
  const written = { 1: [], 2: [] };
  const { readSync, writeSync, fstatSync } = fs;
  fs.fstatSync = (descriptor) =>
    descriptor === 0 ? { size: 0, isCharacterDevice: () => false } : fstatSync(descriptor);
  fs.readSync = (descriptor, chunk, ...rest) =>
    descriptor === 0 ? (arrivals.shift()?.copy(chunk) ?? 0) : readSync(descriptor, chunk, ...rest);
  fs.writeSync = (descriptor, bytes, ...rest) =>
    written[descriptor]?.push(Buffer.from(bytes)) ? bytes.length : writeSync(descriptor, bytes, ...rest);
  try {
    const [command, ...rest] = wordsOf(line);
    await main(
      command.startsWith("-") || rest.includes("--threads") ? [command, ...rest] : [command, "--threads", "1", ...rest],
    );
    const [stdout, stderr] = [1, 2].map((descriptor) => Buffer.concat(written[descriptor]).toString());
    return { stdout, stderr, status: process.exitCode ?? 0 };
  } finally {
    Object.assign(fs, { readSync, writeSync, fstatSync });
    process.exitCode = undefined;
  }
}
