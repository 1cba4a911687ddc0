import type { Limits } from "../base/limits.ts";
import { circuit } from "./circuit.ts";
import { constants } from "./constants.ts";
import { count, countTable } from "./count.ts";
import { declare } from "./declaration/operation.ts";
import { encode } from "./encode.ts";
import { estimate } from "./estimate.ts";
import { evaluate } from "./evaluate.ts";
import { formulas } from "./formulas.ts";
import { graph } from "./graph.ts";
import { neighbors } from "./neighbors.ts";
import { normalize } from "./normalize.ts";
import { records } from "./records.ts";
import { sample } from "./sample.ts";
import { sequence } from "./sequence.ts";
import { sets } from "./sets.ts";
import { onesTable, shortest } from "./shortest.ts";
import { sieve } from "./sieve.ts";
import { sizes } from "./sizes.ts";
import { walk } from "./walk.ts";

const limits = declare({
  paths: ["/v1/limits"],
  help: "The limits in force.",
  example: "/v1/limits",
  parameters: {},
  run: (_, context): Limits => context.limits,
});

export const OPERATIONS = {
  count,
  countTable,
  formulas,
  sample,
  sequence,
  evaluate,
  shortest,
  onesTable,
  records,
  encode,
  normalize,
  sets,
  sieve,
  constants,
  estimate,
  sizes,
  circuit,
  graph,
  neighbors,
  walk,
  limits,
};
