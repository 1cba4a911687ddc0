// The latest small answers by URL, so that a repeated request costs a look-up.

import type { Answer } from "./answer.ts";

const MOST_ANSWERS = 512;
const MOST_CHARACTERS = 4096;

export const recent = new Map<string, Answer>();

export function remember(url: string, answer: Answer): void {
  if (answer.tag === undefined || url.length + answer.body.length > MOST_CHARACTERS) return;
  if (recent.size === MOST_ANSWERS) recent.clear();
  recent.set(url, answer);
}
