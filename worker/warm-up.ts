// Most of a first request's time goes to compiling the code that it runs. The free plan gives a request 10 ms, but
// start-up a second, so there every operation runs at start-up: its example, with each parameter varied in turn.

import { FormulaError } from "../wasm/lib/base/errors.ts";
import { jsonPieces } from "../wasm/lib/base/json.ts";
import { execute, type Operation } from "../wasm/lib/operations/declaration/operation.ts";
import type { ParameterSchema } from "../wasm/lib/operations/parameters/parameter.ts";
import type { Host } from "./host.ts";
import { ROUTED } from "./operations.ts";
import { type Raw, readQuery } from "./query.ts";

function valuesOf(schema: ParameterSchema): readonly string[] {
  if ("words" in schema) return schema.words;
  return schema.kind === "flag" ? ["true"] : [];
}

function exampleOf({ paths = [], example = "", parameters }: Operation, { limits }: Host): Raw {
  const raw: Raw = {};
  const parts = example.split("?")[0].split("/");
  for (const [at, part] of paths[0].split("/").entries()) if (part[0] === ":") raw[part.slice(1)] = parts[at];
  readQuery(example, raw, parameters, limits);
  return raw;
}

export async function warmUp(host: Host): Promise<void> {
  for (const { load } of ROUTED) {
    const operation = await load();
    const example = exampleOf(operation, host);
    const changes = Object.entries(operation.parameters).flatMap(([name, { schema }]) =>
      valuesOf(schema).map((value) => ({ [name]: value })),
    );
    for (const change of [{}, ...changes]) {
      try {
        Array.from(jsonPieces(execute(operation, { ...example, ...change }, host)));
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
      }
    }
  }
}
