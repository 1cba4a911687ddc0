import { chooseLimits, type Limits } from "../../wasm/lib/limits.ts";
import { ENCODINGS_AT_THE_EDGE } from "./encodings.ts";
import { SHORTEST_AT_THE_EDGE } from "./shortest.ts";
import { STRUCTURE_AT_THE_EDGE } from "./structure.ts";

const MIB = 2 ** 20;

/** An isolate has 128 MB for the module, the request and the answer together. */
export const EDGE_LIMITS = chooseLimits({
  count: 20_000,
  countTable: 5_000,
  formulas: 10_000,
  sample: 1_000_000,
  items: 10_000,
  terms: 1_000_000,
  outputSize: 16 * MIB,
  formulaSize: 5_000_000,
  inputDigits: 20_000,
  valueDigits: 1_000_000,
  evaluationWork: 2_000_000_000,
  memory: 72 * MIB,
  ...ENCODINGS_AT_THE_EDGE,
  ...SHORTEST_AT_THE_EDGE,
  ...STRUCTURE_AT_THE_EDGE,
} satisfies Limits);

/** Room for a tree a million deep, with blanks and escaped quotes. */
export const MOST_BODY_BYTES = 16 * MIB;
