import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { speedup } from "./report.mjs";

export const BIN = "wasm/cli/bin.cjs";

/** The whole command, with its start and each thread's tables. */
export function twoThreads(line, input) {
  const [two, one] = ["2", "1"].map((threads) => {
    const start = performance.now();
    const output = execFileSync(process.execPath, [BIN, ...line.split(" "), "--threads", threads], {
      input,
      maxBuffer: 1e9,
    });
    return { ms: performance.now() - start, check: createHash("sha256").update(output).digest("hex") };
  });
  speedup(`\`${line}\`, two threads`, "one thread", two, one);
}
