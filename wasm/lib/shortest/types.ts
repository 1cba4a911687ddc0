export type { OnesRecord, RecordsResult } from "./records.ts";
export type { ShortestResult } from "./shortest.ts";
