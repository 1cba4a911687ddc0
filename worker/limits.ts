import { LIMIT_TABLE } from "../wasm/lib/base/limit-table.ts";
import { chooseLimits, type Limits } from "../wasm/lib/base/limits.ts";

const MIB = 2 ** 20;

export type Plan = "free" | "paid";
export type EdgeLimits = Limits & { readonly bodySize: number };

/** The paid plan's has room for a tree a million deep, with its quotes escaped. */
const BODY_SIZE = { bounds: "the bytes of a request's body", plans: [4_096, 12 * MIB] } as const;

/** On the paid plan, a request is *dear* if it passes any limit of the free one. */
export const EDGE_TABLE = { ...LIMIT_TABLE, bodySize: BODY_SIZE };

/** A plan's limits, with any that a deployment sets itself. */
export function limitsOf(plan: Plan, chosen: Partial<EdgeLimits> = {}): EdgeLimits {
  const column = Object.entries(EDGE_TABLE).map(([name, { plans }]) => [name, plans[plan === "free" ? 0 : 1]]);
  const { bodySize, ...limits } = { ...Object.fromEntries(column), ...chosen } as EdgeLimits;
  return { ...chooseLimits(limits), bodySize };
}
