import { NoFormulaError } from "../../base/errors.ts";
import { type Family, type GateName, MUL, POW } from "../../base/family.ts";
import type { Core } from "../../module/core.ts";
import { rootToken } from "../../syntax/tokens.ts";

function reason(family: Family, n: number, root: GateName): string {
  if (root !== "add" && !(family & (root === "mul" ? MUL : POW))) return `${root} is not among the gates`;
  if (n === 1) return "the formula 1 has no gate";
  return root === "mul" ? `${n} is prime` : `${n} is not a perfect power`;
}

/** The root as the module takes it, if n has a formula with that root. */
export function existingRoot(core: Core, family: Family, n: number, root: GateName | undefined): number {
  if (root === undefined || core.wasm.hasRoot(family, n, rootToken(root))) return rootToken(root);
  throw new NoFormulaError(`No formula of ${n} has ${root} at its root: ${reason(family, n, root)}. Leave out root.`);
}
