import { count, countTable } from "./counting/count.ts";
import { ENCODINGS_OPERATIONS } from "./encodings/subject.ts";
import { evaluate } from "./evaluation/evaluate.ts";
import type { Limits } from "./limits.ts";
import { declare } from "./operation.ts";
import { formulas } from "./ranking/formulas.ts";
import { sample } from "./sampling/sample.ts";
import { sequence } from "./sequences/sequence.ts";
import { SHORTEST_OPERATIONS } from "./shortest/subject.ts";
import { STRUCTURE_OPERATIONS } from "./structure/subject.ts";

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
  ...SHORTEST_OPERATIONS,
  ...ENCODINGS_OPERATIONS,
  ...STRUCTURE_OPERATIONS,
  limits,
};
