#!/usr/bin/env node
// The command line. It is synchronous and leaves signals alone, so Ctrl-C ends it at once, even inside the module.

import { loadModule } from "#load-module";
import { Core } from "../lib/core/core.ts";
import { treeAsJson } from "../lib/json.ts";
import { chooseLimits } from "../lib/limits.ts";
import { answerOne } from "./answer.ts";
import { readArguments } from "./arguments.ts";
import { answerLines } from "./batch.ts";
import { findCommand } from "./commands.ts";
import { report } from "./failure.ts";
import { commandHelp, overview, version } from "./help.ts";
import { clearProgress, print } from "./output.ts";

const HELP = ["help", "--help", "-h"];
const VERSION = ["--version", "-v", "-V"];

async function run(words: string[]): Promise<void> {
  const [first, ...rest] = words;
  if (VERSION.includes(first) || rest.includes("--version")) return print(version());
  if (first === undefined || HELP.includes(first)) {
    return print(rest.length === 0 ? overview() : commandHelp(findCommand(rest[0])));
  }
  const command = findCommand(first);
  if (rest.includes("--help") || rest.includes("-h")) return print(commandHelp(command));
  const request = readArguments(command, rest);
  const limits = chooseLimits();
  const context = { core: new Core(await loadModule(), limits), limits, buildTree: treeAsJson };
  if (request.batch) answerLines(request, request.batch, context);
  else answerOne(request, context);
}

const words = process.argv.slice(2);
run(words).then(clearProgress, (error: unknown) => report(error, words.includes("--json")));
