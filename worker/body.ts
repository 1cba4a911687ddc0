// Reads the parameters in a JSON body. Only the top level is parsed. Numbers stay text, so none is rounded,
// and so do nested lists, since a tree a million deep would fill the isolate as arrays.

import { InvalidInputError, withCommas } from "../wasm/lib/errors.ts";
import { BodyTooLargeError } from "./problem.ts";
import { addParameter } from "./query.ts";

/** Lists up to this long are parsed after all, so that one of gates or rules arrives as a list. */
const LONGEST_PARSED_LIST = 200;

function decoderFor(start: Uint8Array): TextDecoder {
  // UTF-16 shows in its byte-order mark, or in the zero byte beside the opening brace.
  const littleEndian = start[0] === 0xff || start[1] === 0;
  return new TextDecoder(littleEndian ? "utf-16le" : start[0] === 0xfe || start[0] === 0 ? "utf-16be" : "utf-8");
}

async function readText(request: Request, mostBytes: number): Promise<string> {
  const reader = request.body?.getReader();
  let decoder: TextDecoder | undefined;
  let text = "";
  let bytes = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.length;
    // A client that is still sending sees a refusal only if the rest is taken, up to a point.
    if (bytes > 4 * mostBytes) break;
    if (bytes > mostBytes) continue;
    decoder ??= decoderFor(chunk.value);
    text += decoder.decode(chunk.value, { stream: true });
  }
  if (bytes <= mostBytes) return text;
  const remedy = "Send the formula in postfix notation, or use the integer-formulas library.";
  throw new BodyTooLargeError(`The body is over the limit of ${withCommas(mostBytes)} bytes. ${remedy}`, mostBytes);
}

function malformed(at: number): InvalidInputError {
  return new InvalidInputError(
    `The body is not a JSON object, at position ${at + 1}. Send one like {"formula": "1+1"}.`,
  );
}

/** The index of the first of these marks from `start` on that is outside all strings and brackets. */
function findMark(text: string, start: number, marks: string): number {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === "\\") at++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (depth === 0 && marks.includes(character)) return at;
    else if (character === "[" || character === "{") depth++;
    else if (character === "]" || character === "}") depth--;
  }
  throw malformed(text.length);
}

function readValue(text: string, start: number, end: number): unknown {
  const json = text.slice(start, end).trim();
  if (/^-?\d[\d.eE+-]*$/.test(json) || (/^[[{]/.test(json) && json.length > LONGEST_PARSED_LIST)) return json;
  try {
    return JSON.parse(json);
  } catch {
    throw malformed(start);
  }
}

/** Adds the body's parameters to `raw`. */
export async function readBody(request: Request, raw: Record<string, unknown>, mostBytes: number): Promise<void> {
  const text = (await readText(request, mostBytes)).trim();
  if (/^(\{\s*\})?$/.test(text)) return;
  if (text[0] !== "{") throw malformed(0);
  let at = 0;
  do {
    const colon = findMark(text, at + 1, ":");
    const name = text.slice(at + 1, colon).trimStart()[0] === '"' ? readValue(text, at + 1, colon) : undefined;
    if (typeof name !== "string") throw malformed(at + 1);
    at = findMark(text, colon + 1, ",}");
    addParameter(raw, name, readValue(text, colon + 1, at) ?? undefined);
  } while (text[at] === ",");
  if (at < text.length - 1) throw malformed(at + 1);
}
