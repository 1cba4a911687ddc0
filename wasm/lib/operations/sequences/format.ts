import { joinInChunks } from "../../base/json.ts";
import { TextAnswer } from "../declaration/operation.ts";
import type { Term } from "./kind.ts";

function lines(from: bigint, terms: Term[], line: (n: bigint, term: Term) => string): string {
  return joinInChunks(terms, (term, index) => line(from + BigInt(index), term));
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
