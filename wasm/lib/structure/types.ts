export type { CircuitResult } from "../circuits/circuit.ts";
export type { CircuitNode } from "../circuits/nodes.ts";
export type { GraphLink, GraphListing, GraphSummary } from "../graph/graph.ts";
export type { NeighborsResult } from "../graph/neighbors.ts";
export type { RuleName } from "../graph/rules.ts";
export type { WalkResult } from "../graph/walk.ts";
export type { SizesResult } from "../sizes/sizes.ts";
export type { CircuitOptions, GraphOptions, RuleOptions } from "./subject.ts";
