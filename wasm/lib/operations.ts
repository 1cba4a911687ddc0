import { circuit } from "./circuits/circuit.ts";
import { constants } from "./constants/constants.ts";
import { estimate } from "./constants/estimate.ts";
import { count, countTable } from "./counting/count.ts";
import { encode } from "./encodings/encode.ts";
import { normalize } from "./encodings/normalize.ts";
import { sets } from "./encodings/sets.ts";
import { evaluate } from "./evaluation/evaluate.ts";
import { graph } from "./graph/graph.ts";
import { neighbors } from "./graph/neighbors.ts";
import { walk } from "./graph/walk.ts";
import type { Limits } from "./limits.ts";
import { declare } from "./operation.ts";
import { formulas } from "./ranking/formulas.ts";
import { sample } from "./sampling/sample.ts";
import { sequence } from "./sequences/sequence.ts";
import { records } from "./shortest/records.ts";
import { onesTable, shortest } from "./shortest/shortest.ts";
import { sieve } from "./sieve/sieve.ts";
import { sizes } from "./sizes/sizes.ts";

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
