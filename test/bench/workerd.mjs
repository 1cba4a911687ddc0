// Runs the Worker's deployable bundle, or a constant Worker, in bare workerd on loopback. Wrangler's local
// proxy costs more than either Worker and would hide the difference between them.

import { execFileSync, spawn } from "node:child_process";
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import workerd from "workerd";
import { SCRATCH } from "./measure.mjs";

const [, compatibilityDate] = readFileSync("wrangler.toml", "utf8").match(/compatibility_date = "(.*)"/);

export function bundleWorker() {
  const folder = `${SCRATCH}worker`;
  rmSync(folder, { recursive: true, force: true });
  execFileSync("wrangler", ["deploy", "--dry-run", "--outdir", folder]);
  return folder;
}

export function bundleConstant() {
  const folder = `${SCRATCH}constant`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.js`, 'export default { fetch: () => new Response("constant") };');
  return folder;
}

/** `vars` are the Worker's variables. `heapMegabytes` is a cap on JavaScript's heap, past which workerd dies. */
export async function serve(folder, { vars = {}, heapMegabytes, inspectorPort } = {}) {
  const bindings = Object.entries(vars).map(([name, text]) => `(name = "${name}", text = ${JSON.stringify(text)})`);
  const flags = heapMegabytes ? `"--max-old-space-size=${heapMegabytes}", "--max-semi-space-size=2"` : "";
  const modules = [
    '(name = "index.js", esModule = embed "index.js")',
    ...readdirSync(folder).flatMap((file) =>
      file.endsWith(".wasm")
        ? `(name = "${file}", wasm = embed "${file}")`
        : file.endsWith(".js") && file !== "index.js"
          ? `(name = "${file}", esModule = embed "${file}")`
          : [],
    ),
  ];
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [${modules}], bindings = [${bindings}], compatibilityDate = "${compatibilityDate}"))],
      v8Flags = [${flags}],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`;
  writeFileSync(`${folder}/config.capnp`, config);
  const inspector = inspectorPort ? [`--inspector-addr=127.0.0.1:${inspectorPort}`] : [];
  const log = openSync(`${folder}/log.txt`, "w");
  const started = performance.now();
  const child = spawn(workerd.default, ["serve", `${folder}/config.capnp`, "--control-fd=3", ...inspector], {
    stdio: ["ignore", log, "inherit", "pipe"],
  });
  closeSync(log);
  const kill = () => child.kill("SIGKILL");
  process.once("exit", kill);
  let port;
  for await (const line of createInterface(child.stdio[3])) {
    if (JSON.parse(line).socket !== "http") continue;
    port = JSON.parse(line).port;
    break;
  }
  const status = (field) => 1024 * readFileSync(`/proc/${child.pid}/status`, "utf8").match(`${field}:\\s*(\\d+)`)[1];
  return {
    port,
    started,
    origin: `http://127.0.0.1:${port}`,
    /** The most that the Worker has logged. */
    moduleBytes: () =>
      [...readFileSync(`${folder}/log.txt`, "utf8").matchAll(/moduleBytes\D+(\d+)/g)].reduce(
        (most, [, bytes]) => Math.max(most, bytes),
        0,
      ),
    /** These three read Linux's /proc. */
    residentBytes: () => status("VmRSS"),
    peakBytes: () => status("VmHWM"),
    cpuMs: () => readFileSync(`/proc/${child.pid}/schedstat`, "utf8").split(" ")[0] / 1e6,
    stop() {
      process.off("exit", kill);
      kill();
    },
  };
}
