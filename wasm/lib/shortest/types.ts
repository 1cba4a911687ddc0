export type { ShortestResult } from "./shortest.ts";
