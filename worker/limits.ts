import { chooseLimits, type LimitName, type Limits } from "../wasm/lib/base/limits.ts";

const MIB = 2 ** 20;

export type Plan = "free" | "paid";
export type EdgeLimits = Limits & { readonly bodySize: number };

/**
 * The free column keeps a request near 10 ms of CPU on a cold isolate, and the paid one under 10 s. On the paid
 * plan, a request is *dear* if it passes any free limit. `npm run load` measures both columns.
 */
export const EDGE_TABLE: Record<LimitName | "bodySize", [free: number, paid: number]> = {
  count: [700, 20_000],
  countTable: [200, 5_000],
  formulas: [350, 10_000],
  sample: [3_000, 1_000_000],
  items: [100, 10_000],
  terms: [2_000, 1_000_000],
  outputSize: [30_000, 16 * MIB],
  formulaSize: [1_500, 4_100_000],
  inputDigits: [1_000, 20_000],
  valueDigits: [20_000, 1_000_000],
  evaluationWork: [1_000_000, 2_000_000_000],
  memory: [50 * MIB, 50 * MIB],

  shortestDigits: [40, 1_000],
  effort: [100_000, 2_000_000_000],
  onesTable: [400_000, 10_000_000],
  onesTableWithPowers: [60_000, 1_000_000],
  windowBits: [40, 64],
  windowBitsWithPowers: [22, 30],
  shortestCount: [3_000, 100_000],

  encodeDigits: [100, 20_000],
  factoringWork: [300_000, 1_000_000_000],
  normalizeTerms: [2_000, 500_000],
  normalizeWork: [500_000, 1_000_000_000],
  setDigits: [100, 100],
  sieve: [2 ** 18, 2 ** 24],
  constantDigits: [100, 1_000],
  lopsidedDigits: [0, 40],
  estimate: [1e18, 1e18],

  sizes: [80, 500],
  sizesWork: [8_000, 20_000_000],
  signedLeaves: [6, 18],
  signedCensus: [6, 13],
  signedValue: [Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  signedWork: [1_500, 6_500_000],
  circuitSize: [700, 200_000],
  graph: [10, 14],
  diameter: [8, 11],
  walkWork: [100_000, 40_000_000],
  walkFormulas: [20_000, 2_000_000],

  // Room for a tree a million deep, with its quotes escaped.
  bodySize: [4_096, 12 * MIB],
};

/** A plan's limits, with any that a deployment sets itself. */
export function limitsOf(plan: Plan, chosen: Partial<EdgeLimits> = {}): EdgeLimits {
  const column = Object.entries(EDGE_TABLE).map(([name, [free, paid]]) => [name, plan === "free" ? free : paid]);
  const { bodySize, ...limits } = { ...Object.fromEntries(column), ...chosen } as EdgeLimits;
  return { ...chooseLimits(limits), bodySize };
}
