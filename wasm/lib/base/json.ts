// An answer as JSON, with each bigint as a string of digits: whole, or in pieces for a stream.

import { LazyList, LazyText, type Size } from "./lazy.ts";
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

const isLazy = (value: unknown): value is LazyText | LazyList<unknown> =>
  value instanceof LazyText || value instanceof LazyList;

/** Needs any tree in the value to be a `RawJson`, and keys that need no escapes. */
export function toJson(value: unknown): string {
  if (typeof value === "bigint") return `"${value}"`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (value instanceof RawJson) return value.text;
  if (Array.isArray(value)) return `[${joinInChunks(value, toJson, ",")}]`;
  if (isLazy(value)) return [...partsOf(value)].join("");
  let fields = "";
  for (const key in value) {
    const field = value[key as keyof object];
    if (field !== undefined) fields += `${fields && ","}"${key}":${toJson(field)}`;
  }
  return `{${fields}}`;
}

/** What a slot and a small value in it take. */
const SLOT_BYTES = 8;
const OBJECT_BYTES = 24;
const WORD = 2n ** 64n;

/** The bytes that a value holds, which is also within a small factor of its text, unless it is lazy. Stops past `most`. */
function sizeOf(value: unknown, measure: keyof Size, most: number): number {
  if (typeof value === "string") return OBJECT_BYTES + value.length;
  if (typeof value === "bigint") return value < WORD && value > -WORD ? SLOT_BYTES : bitLength(value) / 4;
  if (typeof value !== "object" || value === null) return SLOT_BYTES;
  if (isLazy(value)) return 8 * OBJECT_BYTES + value.size[measure];
  let size = OBJECT_BYTES;
  for (const part of Array.isArray(value) ? value : Object.values(value)) {
    size += sizeOf(part, measure, most - size);
    if (size > most) break;
  }
  return size;
}

export function roughSize(value: unknown): Size {
  const [characters, heldBytes] = (["characters", "heldBytes"] as const).map((measure) =>
    sizeOf(value, measure, Number.POSITIVE_INFINITY),
  );
  return { characters, heldBytes };
}

const PIECE_SIZE = 1 << 16;

export function isOnePiece(value: unknown): boolean {
  return sizeOf(value, "characters", PIECE_SIZE) <= PIECE_SIZE;
}

/** Needs text with no surrogate pairs. */
export function* textPieces(text: string | LazyText): Generator<string> {
  for (const part of typeof text === "string" ? [text] : text.pieces()) {
    for (let at = 0; at < part.length; at += PIECE_SIZE) yield part.slice(at, at + PIECE_SIZE);
  }
}

function* itemPieces(items: readonly unknown[] | LazyList<unknown>): Generator<string> {
  let piece = "[";
  for (let index = 0; index < items.length; index++) {
    if (index > 0) piece += ",";
    const item = items.at(index);
    const isSmall = isOnePiece(item);
    if (isSmall) piece += toJson(item);
    if (isSmall && piece.length < PIECE_SIZE / 4) continue;
    yield piece;
    piece = "";
    if (!isSmall) yield* partsOf(item);
  }
  yield `${piece}]`;
}

function* partsOf(value: unknown): Generator<string> {
  if (typeof value === "bigint") yield* textPieces(toJson(value));
  else if (value instanceof RawJson) yield* textPieces(value.text);
  else if (value instanceof LazyText && value.isJson) yield* textPieces(value);
  else if (Array.isArray(value) || value instanceof LazyList) yield* itemPieces(value);
  else if (typeof value === "string" || value instanceof LazyText) {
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

/** The text of `toJson`, made only as it is taken. */
export function jsonPieces(value: unknown): Iterable<string> & Iterator<string> {
  return isOnePiece(value) ? [toJson(value)].values() : partsOf(value);
}
