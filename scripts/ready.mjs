// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work alone.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** Does the step unless its stamp shows that it has been done with these very inputs. */
function refresh(stamp, inputs, step) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  rmSync(stamp, { force: true });
  step();
  writeFileSync(stamp, digest);
}

const lock = "package-lock.json";
refresh("node_modules/.installed", [lock], () => run("npm ci --include=dev --no-audit --no-fund --loglevel=error"));
refresh("dist/.core-built", [lock, "asconfig.json", "wasm/assembly"], () => run("asc"));
refresh("dist/.lib-built", [lock, "wasm/tsconfig.json", "wasm/lib", "wasm/loaders"], () => {
  for (const folder of ["dist/lib", "dist/loaders"]) rmSync(folder, { recursive: true, force: true });
  run("tsc -p wasm");
});
refresh("dist/.explorer-built", [lock, "scripts/explorer.mjs", "wasm/lib", "worker"], () =>
  run("node scripts/explorer.mjs"),
);
