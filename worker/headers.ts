export const CORS = { "access-control-allow-origin": "*" };

export const CACHEABLE = "public, max-age=86400";

/** Two independent 32-bit multiplicative hashes of the text, as a strong entity tag. */
export function entityTag(text: string): string {
  let first = 0x811c9dc5;
  let second = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul((second << 5) | (second >>> 27), 0x9e3779b1) ^ code;
  }
  return `"${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}"`;
}

/** Whether an `If-None-Match` header names this tag. A proxy that compresses may have made it weak. */
export function matchesTag(header: string | null, tag: string): boolean {
  return header !== null && (header === "*" || header.includes(tag));
}
