// The lines of a file or of standard input, as they arrive, in whichever Unicode encoding they were saved.

import { InvalidInputError } from "../../lib/base/errors.ts";
import { codeOf, fs, patiently } from "../system.ts";

export const STANDARD_INPUT = "-";

const STDIN = 0;
const CHUNK_BYTES = 1 << 20;
const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function isInputRedirected(): boolean {
  return !fs.fstatSync(STDIN).isCharacterDevice();
}

/** Each chunk is valid until the next. */
function* chunksOf(path: string, progress: { share: number }): Generator<Buffer> {
  try {
    const descriptor = path === STANDARD_INPUT ? STDIN : fs.openSync(path, "r");
    const { size } = fs.fstatSync(descriptor);
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let total = 0; ; ) {
      const length = patiently(() => fs.readSync(descriptor, chunk));
      if (length === 0) return;
      total += length;
      progress.share = total / Math.max(size, total);
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    // This is how a pipe ends on Windows.
    if (codeOf(error) === "EOF") return;
    const reason = REASONS[String(codeOf(error))] ?? String(error);
    throw new InvalidInputError(`${JSON.stringify(path)} cannot be read: ${reason}. Give --input a text file.`);
  }
}

/** By the byte-order mark, or by the zero byte that UTF-16 gives a first character in ASCII. Needs two bytes. */
function encodingOf(start: Buffer): string {
  const opens = (...signatures: string[]): boolean =>
    signatures.some((signature) => start.toString("hex", 0, 4).startsWith(signature));
  if (opens("fffe0000", "0000", "504b0304", "d0cf11e0", "1f8b")) {
    throw new InvalidInputError("The input is a workbook, an archive or UTF-32. Save it as text in UTF-8 or UTF-16.");
  }
  if (opens("fffe") || start[1] === 0) return "utf-16le";
  return opens("feff", "00") ? "utf-16be" : "utf-8";
}

function* textOf(chunks: Iterable<Buffer>): Generator<string> {
  let decoder: TextDecoder | undefined;
  let held = Buffer.alloc(0);
  for (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    if (!decoder && held.length < 2) continue;
    decoder ??= new TextDecoder(encodingOf(held));
    yield decoder.decode(held, { stream: true });
    held = Buffer.alloc(0);
  }
  yield decoder ? decoder.decode() : held.toString();
}

/** Lines that arrived together. */
export interface Arrival {
  lines: string[];
  isLast: boolean;
  /** How much of a file has been read. A pipe's length is unknown, so there it is 1. */
  share: number;
}

export function* arrivalsOf(path: string): Generator<Arrival> {
  const progress = { share: 1 };
  let open = "";
  let endedInReturn = false;
  for (const text of textOf(chunksOf(path, progress))) {
    if (text === "") continue;
    const lines = text.slice(endedInReturn && text.startsWith("\n") ? 1 : 0).split(LINE_END);
    endedInReturn = text.endsWith("\r");
    lines[0] = open + lines[0];
    open = lines.pop() ?? "";
    if (lines.length > 0) yield { lines, isLast: false, share: progress.share };
  }
  yield { lines: [open], isLast: true, share: 1 };
}
