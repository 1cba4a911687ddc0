// An answer as JSON, with each bigint as a string of digits.

import type { TreeBuilder } from "./formula/write.ts";

/** Text that is JSON already. */
class RawJson {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** For hosts that only write JSON: a tree can be too deep for `JSON.stringify`, and too large as arrays. */
export const treeAsJson: TreeBuilder = (_, asJson) => new RawJson(asJson());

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

/** Needs any tree in the value to come from `treeAsJson`, and keys that need no escapes. */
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
