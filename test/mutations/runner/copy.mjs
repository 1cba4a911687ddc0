// A copy of the project in a temporary folder, which can be changed, built and tested.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";

const CONFIG = `import usual from "./vitest.config.js";
export default { test: { ...usual.test, include: ["test/**/*.js"], maxWorkers: 1, testTimeout: 6e5, hookTimeout: 6e5 } };
`;
/** Only these tests read what the build puts in public/. */
const READS_ASSETS = /^test\/(worker|fuzz|package)\//;

export class Copy {
  #folder = mkdtempSync(join(tmpdir(), "integer-formulas-mutant-"));
  #group;

  /** Takes the working tree, with what is not yet committed. Its build neither checks types nor, unless asked, optimises. */
  constructor({ optimize }) {
    const listed = execFileSync("git", ["ls-files", "-coz", "--exclude-standard"], { encoding: "utf8" });
    for (const path of listed.split("\0").filter((path) => existsSync(path))) cpSync(path, this.#path(path));
    symlinkSync(resolve("node_modules"), this.#path("node_modules"));
    writeFileSync(this.#path("vitest.mutant.config.js"), CONFIG);
    this.replace("wasm/tsconfig.json", '"strict": true', '"strict": true, "noCheck": true');
    if (!optimize) this.replace("asconfig.json", '"optimizeLevel": 3', '"optimizeLevel": 0');
  }

  /** Returns the way back. */
  replace(file, from, to) {
    const path = this.#path(file);
    const text = readFileSync(path, "utf8");
    if (!text.includes(from)) throw new Error(`${file} does not have ${JSON.stringify(from)}.`);
    writeFileSync(path, text.split(from).join(to));
    return () => writeFileSync(path, text);
  }

  /** Builds what is out of date and needed by this test file. */
  async build(test) {
    const { status, output } = await this.#node(["scripts/ready.mjs"], {
      npm_lifecycle_event: READS_ASSETS.test(test) ? "build" : "prepare",
      npm_command: "pack",
    });
    if (status !== 0) throw new Error(`The build failed.\n${output}`);
  }

  /** Runs the tests of the file whose names match, as far as the first failure, or until a process has had so much CPU time. */
  async test(file, named = "", mostSeconds = undefined) {
    const report = this.#path("report.json");
    rmSync(report, { force: true });
    const flags = ["--config=vitest.mutant.config.js", "--configLoader=native", "--no-cache", "--bail=1"];
    const { status, output } = await this.#node(
      [
        "node_modules/vitest/vitest.mjs",
        "run",
        file,
        "-t",
        named,
        ...flags,
        "--reporter=json",
        `--outputFile=${report}`,
      ],
      {},
      mostSeconds,
    );
    const files = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")).testResults : [];
    const results = files.flatMap(({ assertionResults }) => assertionResults);
    const failed = results.find((result) => result.status === "failed");
    return {
      hasPassed: status === 0 && results.some((result) => result.status === "passed"),
      failed: failed?.fullName,
      reason:
        failed?.failureMessages[0] ||
        files[0]?.message ||
        (status === 0 ? "No test has that name." : `A process crashed, or ran out of CPU time.\n${output}`),
    };
  }

  remove() {
    this.#stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #path(file) {
    return join(this.#folder, file);
  }

  /** Ends the whole group of processes, since a mutant may leave a worker in an endless loop. */
  #stop() {
    try {
      if (this.#group) process.kill(-this.#group, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
    this.#group = undefined;
  }

  async #node(words, variables, mostSeconds = "unlimited") {
    const PATH = [dirname(process.execPath), resolve("node_modules/.bin"), process.env.PATH].join(delimiter);
    const env = { ...process.env, PATH, ...variables };
    // Not by the clock, or a busy machine would seem to catch every mutant.
    const limited = `ulimit -c 0 && ulimit -t ${mostSeconds} && exec "$@"`;
    const child = spawn("sh", ["-c", limited, "sh", process.execPath, ...words], {
      cwd: this.#folder,
      env,
      detached: true,
    });
    this.#group = child.pid;
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => {
        output += data;
      });
    }
    const status = await new Promise((done) => child.on("close", done));
    this.#stop();
    return { status, output };
  }
}
