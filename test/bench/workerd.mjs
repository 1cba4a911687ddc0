// Runs the Worker's deployable bundle, or a constant Worker, in bare workerd on loopback. Wrangler's local
// proxy costs more than either Worker and would hide the difference between them.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

export async function serve(folder) {
  const modules = [
    '(name = "index.js", esModule = embed "index.js")',
    ...readdirSync(folder).flatMap((file) =>
      file.endsWith(".wasm") ? `(name = "${file}", wasm = embed "${file}")` : [],
    ),
  ];
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [${modules}], compatibilityDate = "${compatibilityDate}"))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`;
  writeFileSync(`${folder}/config.capnp`, config);
  const child = spawn(workerd.default, ["serve", `${folder}/config.capnp`, "--control-fd=3"], {
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  const stop = () => child.kill("SIGKILL");
  process.once("exit", stop);
  const [listening] = await once(child.stdio[3], "data");
  return { port: JSON.parse(listening).port, pid: child.pid, stop };
}
