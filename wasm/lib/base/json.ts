// An answer as JSON, with each bigint as a string of digits: whole, or in pieces for a stream.

import { bitLength } from "./magnitude.ts";

/** Text that is JSON already. */
export class RawJson {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const ITEMS_PER_CHUNK = 4096;

/** Joins as it goes, which keeps a million short strings from living at once. */
export function joinInChunks<Item>(
  items: readonly Item[],
  write: (item: Item, index: number) => string,
  separator = "",
): string {
  const chunks: string[] = [];
  for (let first = 0; first < items.length; first += ITEMS_PER_CHUNK) {
    const chunk = items.slice(first, first + ITEMS_PER_CHUNK);
    chunks.push(chunk.map((item, index) => write(item, first + index)).join(separator));
  }
  return chunks.join(separator);
}

/** Needs any tree in the value to be a `RawJson`, and keys that need no escapes. */
export function toJson(value: unknown): string {
  if (typeof value === "bigint") return `"${value}"`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (value instanceof RawJson) return value.text;
  if (Array.isArray(value)) return `[${joinInChunks(value, toJson, ",")}]`;
  let fields = "";
  for (const [key, field] of Object.entries(value)) {
    if (field !== undefined) fields += `${fields && ","}"${key}":${toJson(field)}`;
  }
  return `{${fields}}`;
}

/** What a slot and a small value in it take. */
const SLOT_BYTES = 8;
const OBJECT_BYTES = 24;
const WORD = 2n ** 64n;

/** About the bytes that a value holds, which is also within a small factor of its text. Stops counting past `most`. */
export function roughSize(value: unknown, most = Number.POSITIVE_INFINITY): number {
  if (typeof value === "string") return OBJECT_BYTES + value.length;
  if (typeof value === "bigint") return value < WORD && value > -WORD ? SLOT_BYTES : bitLength(value) / 4;
  if (typeof value !== "object" || value === null) return SLOT_BYTES;
  let size = OBJECT_BYTES;
  for (const part of Array.isArray(value) ? value : Object.values(value)) {
    size += roughSize(part, most - size);
    if (size > most) break;
  }
  return size;
}

export const PIECE_SIZE = 1 << 16;

/** Needs text with no surrogate pairs. */
export function* textPieces(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += PIECE_SIZE) yield text.slice(at, at + PIECE_SIZE);
}

function* itemPieces(items: readonly unknown[]): Generator<string> {
  let piece = "[";
  for (let index = 0; index < items.length; index++) {
    if (index > 0) piece += ",";
    const isSmall = roughSize(items[index], PIECE_SIZE) <= PIECE_SIZE;
    if (isSmall) piece += toJson(items[index]);
    if (isSmall && piece.length < PIECE_SIZE) continue;
    yield piece;
    piece = "";
    if (!isSmall) yield* jsonPieces(items[index]);
  }
  yield `${piece}]`;
}

/** The text of `toJson`, made only as it is taken. */
export function* jsonPieces(value: unknown): Generator<string> {
  if (typeof value === "bigint" || roughSize(value, PIECE_SIZE) <= PIECE_SIZE) yield toJson(value);
  else if (value instanceof RawJson) yield* textPieces(value.text);
  else if (Array.isArray(value)) yield* itemPieces(value);
  else if (typeof value === "string") {
    yield '"';
    for (const piece of textPieces(value)) yield JSON.stringify(piece).slice(1, -1);
    yield '"';
  } else {
    const fields = Object.entries(value as object).filter(([, field]) => field !== undefined);
    for (const [index, [key, field]] of fields.entries()) {
      yield `${index === 0 ? "{" : ","}"${key}":`;
      yield* jsonPieces(field);
    }
    yield "}";
  }
}
