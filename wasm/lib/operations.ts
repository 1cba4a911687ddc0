import { count } from "./counting/count.ts";
import { evaluate } from "./evaluation/evaluate.ts";
import type { Limits } from "./limits.ts";
import { declare } from "./operation.ts";
import { formulas } from "./ranking/formulas.ts";
import { sample } from "./sampling/sample.ts";
import { sequence } from "./sequences/sequence.ts";
import { shortest } from "./shortest/shortest.ts";

const limits = declare({
  paths: ["/v1/limits"],
  help: "The limits in force.",
  example: "/v1/limits",
  parameters: {},
  run: (_, context): Limits => context.limits,
});

/** The operations that have a route. */
export const OPERATIONS = { count, formulas, sample, shortest, sequence, evaluate, limits };
