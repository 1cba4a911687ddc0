// Answers go to standard output. Notes, errors and the progress bar go to standard error.

import { PROGRAM } from "./commands.ts";
import { codeOf, fs, patiently } from "./system.ts";

const STDOUT = 1;
const STDERR = 2;
const QUIET_MS = 400;
const FRAME_MS = 100;
const BAR_WIDTH = 30;
const CLEAR_LINE = "\r\x1b[K";

let nextFrame = Date.now() + QUIET_MS;
let isBarShown = false;

function write(descriptor: number, text: string | Uint8Array): void {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  try {
    for (let at = 0; at < bytes.length; ) at += patiently(() => fs.writeSync(descriptor, bytes, at));
  } catch (error) {
    // There is nowhere to report a failure of standard error.
    if (descriptor === STDERR) return;
    if (codeOf(error) !== "EPIPE" && codeOf(error) !== "ECONNRESET") throw error;
    // The reader has all that it wants.
    clearProgress();
    process.exit();
  }
}

export function clearProgress(): void {
  if (isBarShown) write(STDERR, CLEAR_LINE);
  isBarShown = false;
}

/** Draws only on a terminal, and only once the work has proved long. The cursor is left as it was found. */
export function showProgress(done: number): void {
  if (Date.now() < nextFrame) return;
  nextFrame = Date.now() + FRAME_MS;
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  const bar = "#".repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
  write(STDERR, `${CLEAR_LINE}[${bar}] ${Math.floor(100 * done)}%\r`);
  isBarShown = true;
}

export function print(text: string | Uint8Array): void {
  if (isBarShown && process.stdout.isTTY) clearProgress();
  write(STDOUT, text);
}

export function printError(text: string): void {
  clearProgress();
  write(STDERR, text);
}

export function note(message: string): void {
  printError(`${PROGRAM}: ${message}\n`);
}
