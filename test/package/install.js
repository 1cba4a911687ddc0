import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

/** A user's environment, without the project's tools that npm put on the path for this script. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|local_prefix/.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
};

export function shell(cwd, command, ...words) {
  return execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Packs the build as it stands, and returns npm's account of it with the tarball's `path`. */
export function pack(folder) {
  const [packed] = JSON.parse(shell(".", "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", folder));
  return { ...packed, path: join(folder, packed.filename) };
}

/** Makes the folder a new project that depends on this one. */
export function install(folder, source) {
  writeFiles(folder, { "package.json": '{ "private": true, "type": "module" }' });
  shell(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
}

/** The same code for every host. It leaves `ANSWERS` in the constant `answers`. */
export const PROGRAM = `
  import { createEngine, InvalidInputError } from "integer-formulas";
  import { Cam, Eval } from "integer-formulas/paper";
  const engine = await createEngine();
  let refusal;
  try { Eval("1+"); } catch (error) { refusal = error instanceof InvalidInputError && error.code; }
  const answers = [engine.count(40).count, engine.shortest(27).ones, Cam(6), refusal].join(" ");`;
export const ANSWERS = "2601671905509333123020 6 52 invalid_input";
