import { readFileSync } from "node:fs";

/** The code blocks of one language on a page of docs/. */
export function codeBlocks(page, language) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter((match) => match[1] === language)
    .map(([, , code]) => code);
}
