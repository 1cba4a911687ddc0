// Every operation of the list, with the description in its file.
import { dashed } from "../wasm/lib/operations/declaration/operation.ts";
import { OPERATIONS } from "../wasm/lib/operations/list.ts";

export const DESCRIBED = await Promise.all(
  Object.entries(OPERATIONS).map(async ([name, operation]) => {
    const { describe } = await import(`../wasm/lib/operations/${dashed(name)}.ts`);
    return { name, operation, ...describe() };
  }),
);
