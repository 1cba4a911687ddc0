// Runs the Worker's deployable bundle, or a constant Worker, in bare workerd on loopback. Wrangler's local
// proxy costs more than either Worker and would hide the difference between them.

import { execFileSync, spawn } from "node:child_process";
import { closeSync, cpSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import workerd from "workerd";
import { SCRATCH } from "./measure.mjs";

const [, compatibilityDate] = readFileSync("wrangler.toml", "utf8").match(/compatibility_date = "(.*)"/);
const KINDS = { js: "esModule", wasm: "wasm" };

export function bundleWorker() {
  const folder = `${SCRATCH}worker`;
  rmSync(folder, { recursive: true, force: true });
  cpSync("dist/worker", folder, { recursive: true });
  return folder;
}

export function bundleConstant() {
  const folder = `${SCRATCH}constant`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.js`, 'export default { fetch: () => new Response("constant") };');
  return folder;
}

/** The config that each folder's binary one was last made from. */
const compiled = new Map();

/** Binary, so that parsing it is no part of a cold start. */
function configure(folder, vars, heapMegabytes) {
  const bindings = Object.entries(vars).map(([name, text]) => `(name = "${name}", text = ${JSON.stringify(text)})`);
  const flags = heapMegabytes
    ? `"--max-old-space-size=${heapMegabytes}", "--max-semi-space-size=2", "--no-detect-ineffective-gcs-near-heap-limit"`
    : "";
  const modules = [...new Set(["index.js", ...readdirSync(folder)])].flatMap((file) => {
    const kind = KINDS[file.split(".").at(-1)];
    return kind ? `(name = "${file}", ${kind} = embed "${file}")` : [];
  });
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [${modules}], bindings = [${bindings}], compatibilityDate = "${compatibilityDate}"))],
      v8Flags = [${flags}],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`;
  if (compiled.get(folder) !== config) {
    writeFileSync(`${folder}/config.capnp`, config);
    const binary = execFileSync(workerd.default, ["compile", `${folder}/config.capnp`, "--config-only"]);
    writeFileSync(`${folder}/config.bin`, binary);
    compiled.set(folder, config);
  }
  return `${folder}/config.bin`;
}

/** `vars` are the Worker's variables. `heapMegabytes` is a cap on JavaScript's heap, past which workerd dies. */
export async function serve(folder, { vars = {}, heapMegabytes, inspectorPort } = {}) {
  const config = configure(folder, vars, heapMegabytes);
  const inspector = inspectorPort ? [`--inspector-addr=127.0.0.1:${inspectorPort}`] : [];
  const log = openSync(`${folder}/log.txt`, "w");
  const started = performance.now();
  const child = spawn(workerd.default, ["serve", config, "--binary", "--control-fd=3", ...inspector], {
    stdio: ["ignore", log, log, "pipe"],
  });
  closeSync(log);
  const kill = () => child.kill("SIGKILL");
  process.once("exit", kill);
  const logged = () => readFileSync(`${folder}/log.txt`, "utf8");
  let port;
  for await (const line of createInterface(child.stdio[3])) {
    if (JSON.parse(line).socket !== "http") continue;
    port = JSON.parse(line).port;
    break;
  }
  if (!port) throw new Error(`workerd did not start: ${logged()}`);
  const status = (field) => 1024 * readFileSync(`/proc/${child.pid}/status`, "utf8").match(`${field}:\\s*(\\d+)`)[1];
  return {
    pid: child.pid,
    port,
    started,
    origin: `http://127.0.0.1:${port}`,
    logged,
    /** The most that the Worker has logged. */
    moduleBytes: () =>
      [...logged().matchAll(/moduleBytes\D+(\d+)/g)].reduce((most, [, bytes]) => Math.max(most, bytes), 0),
    /** These three read Linux's /proc. Memory is without the pages of workerd's own program. */
    residentBytes: () => status("VmRSS") - status("RssFile"),
    peakBytes: () => status("VmHWM") - status("RssFile"),
    cpuMs: () => readFileSync(`/proc/${child.pid}/schedstat`, "utf8").split(" ")[0] / 1e6,
    stop() {
      process.off("exit", kill);
      kill();
    },
  };
}
