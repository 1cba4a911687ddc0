import { LIMIT_TABLE } from "../base/limit-table.ts";
import type { Limits } from "../base/limits.ts";
import type { Description } from "./declaration/description.ts";
import { declare } from "./declaration/operation.ts";
import { integer, object, typed } from "./declaration/schema.ts";

export const limits = declare({
  paths: ["/v1/limits"],
  help: "The limits in force.",
  example: "/v1/limits",
  parameters: {},
  run: (_, context): Limits => context.limits,
});

export function describe(): Description {
  const limits = Object.entries(LIMIT_TABLE).map(([name, { bounds }]) => [name, integer(`Bounds ${bounds}.`)]);
  const json = object(Object.fromEntries(limits), {
    bodySize: integer("Bounds the bytes of a body."),
    jobSize: integer("Bounds the numbers of a job."),
  });
  return {
    subject: "This server",
    answers: [{ json: typed("Limits", json) }],
  };
}
