export const CORS = { "access-control-allow-origin": "*" };

/** Cloudflare's cache is kept apart for each release, so it may hold an answer for long. A browser's is not. */
const CACHEABLE = "public, max-age=300, s-maxage=2592000";

/** With no tag, the answer is random. With no media type, it is JSON. */
export function answerHeaders(tag: string | undefined, mediaType?: string): Headers {
  const headers = new Headers(CORS);
  headers.set("content-type", mediaType ? `${mediaType}; charset=utf-8` : "application/json");
  headers.set("cache-control", tag ? CACHEABLE : "no-store");
  if (tag) headers.set("etag", tag);
  return headers;
}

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

/** Whether `If-None-Match` names this tag. A proxy that compresses may have made it weak. */
export function holdsTag(request: Request, tag: string): boolean {
  return request.headers.get("if-none-match")?.includes(tag) ?? false;
}
