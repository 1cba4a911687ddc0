import { TextAnswer } from "../operation.ts";

/** Null where n has no formula with the root that was asked for. */
export type Term = bigint | null;

const LINES_PER_CHUNK = 4096;

/** Joins as it goes, which keeps a million short strings from living at once. */
function lines(from: bigint, terms: Term[], line: (n: bigint, term: Term) => string): string {
  const chunks: string[] = [];
  for (let first = 0; first < terms.length; first += LINES_PER_CHUNK) {
    const chunk = terms.slice(first, first + LINES_PER_CHUNK);
    chunks.push(chunk.map((term, index) => line(from + BigInt(first + index), term)).join(""));
  }
  return chunks.join("");
}

export function bFile(from: bigint, terms: Term[]): TextAnswer {
  return new TextAnswer(
    "text/plain",
    lines(from, terms, (n, term) => (term === null ? "" : `${n} ${term}\n`)),
  );
}

export function csv(name: string, from: bigint, terms: Term[]): TextAnswer {
  return new TextAnswer("text/csv", `n,${name}\n${lines(from, terms, (n, term) => `${n},${term ?? ""}\n`)}`);
}
