// Reads the parameters in a JSON body. Only the top level is parsed. Numbers stay text, so none is rounded,
// and so do nested lists, since a tree a million deep would fill the isolate as arrays.

import { InvalidInputError } from "../wasm/lib/base/errors.ts";
import { addParameter } from "./query.ts";

/** Lists up to this long are parsed after all, so that one of gates or rules arrives as a list. */
const LONGEST_PARSED_LIST = 200;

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
export function addJsonParameters(body: string, raw: Record<string, unknown>): void {
  const text = body.trim();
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
