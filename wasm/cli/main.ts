// The command line. It is synchronous and leaves signals alone, so Ctrl-C ends it at once, even inside the module.

import { chooseLimits } from "../lib/base/limits.ts";
import { Core } from "../lib/module/core.ts";
import { treeAsJson } from "../lib/syntax/write/write.ts";
import { answerOne } from "./answer.ts";
import { readArguments } from "./arguments.ts";
import { answerLines } from "./batch.ts";
import { findCommand } from "./commands.ts";
import { report } from "./failure.ts";
import { commandHelp, overview, version } from "./help.ts";
import { clearProgress, print } from "./output.ts";
import { fs } from "./system.ts";

const HELP = ["help", "--help", "-h"];
const VERSION = ["--version", "-v", "-V"];

/** What to print, if the words ask about the program and not for an answer. */
function aboutProgram([first, ...rest]: string[]): string | undefined {
  if (VERSION.includes(first) || rest.includes("--version")) return version();
  if (first === undefined || HELP.includes(first)) return rest[0] ? commandHelp(findCommand(rest[0])) : overview();
  return rest.includes("--help") || rest.includes("-h") ? commandHelp(findCommand(first)) : undefined;
}

function run([name, ...rest]: string[]): void {
  const request = readArguments(findCommand(name), rest);
  const limits = chooseLimits();
  const module = new WebAssembly.Module(fs.readFileSync(new URL("../core.wasm", import.meta.url)));
  const context = { core: new Core(module, limits), limits, buildTree: treeAsJson };
  if (request.batch) answerLines(request, request.batch, context);
  else answerOne(request, context);
}

const words = process.argv.slice(2);
try {
  const about = aboutProgram(words);
  if (about) print(about);
  else run(words);
  clearProgress();
} catch (error) {
  report(error, words.includes("--json"));
}
