// The latest small answers by URL, so that a repeated request costs a look-up.

import { holdsTag } from "./headers.ts";

interface Answer {
  body: string;
  tag: string;
  init: { headers: Headers };
}

const MOST_ANSWERS = 512;
const MOST_CHARACTERS = 4096;

const recent = new Map<string, Answer>();

export function remember(url: string, answer: Answer): void {
  if (url.length + answer.body.length > MOST_CHARACTERS) return;
  if (recent.size === MOST_ANSWERS) recent.clear();
  recent.set(url, answer);
}

export function recall(request: Request): Response | undefined {
  const answer = request.method === "GET" ? recent.get(request.url) : undefined;
  if (!answer) return undefined;
  const { body, tag, init } = answer;
  return holdsTag(request, tag) ? new Response(null, { ...init, status: 304 }) : new Response(body, init);
}
