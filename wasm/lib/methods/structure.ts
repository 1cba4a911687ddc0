import type { Control } from "../module/core.ts";
import type { CircuitResult } from "../operations/circuit.ts";
import type { GraphListing, GraphSummary } from "../operations/graph.ts";
import type { NeighborsResult } from "../operations/neighbors.ts";
import type { RuleName } from "../operations/parameters/rules.ts";
import type { SizesResult } from "../operations/sizes.ts";
import type { WalkResult } from "../operations/walk.ts";
import type { FamilyOptions, GateOptions, PageOptions, SpellingOptions, Whole, Written } from "../options.ts";
import type { CircuitNode } from "../structure/circuits/nodes.ts";
import type { Tree } from "../syntax/arrays.ts";
import type { Notation } from "../syntax/write/write.ts";

export interface CircuitOptions extends Control {
  nodes: readonly CircuitNode[];
}

export interface RuleOptions extends GateOptions {
  /** A list, or text such as "commute,associate". By default all three. */
  rules?: string | readonly RuleName[];
}

export interface GraphOptions extends RuleOptions {
  /** By default the diameter is found up to n = 10. */
  diameter?: boolean;
}

export interface StructureMethods {
  /** How many formulas of n there are of each size. */
  sizes(n: Whole, options?: FamilyOptions): SizesResult;
  /** A formula as a circuit that shares equal parts. */
  circuit(formula: string | Tree, options?: Control & { format?: "json" }): CircuitResult;
  circuit(formula: string | Tree, options: Control & { format: "dot" }): string;
  /** The values of a given circuit. */
  circuit(options: CircuitOptions & { format?: "json" }): CircuitResult;
  circuit(options: CircuitOptions & { format: "dot" }): string;
  /** The arithmeticahedron of n: its figures, all of it, or a drawing. */
  graph(n: Whole, options?: GraphOptions & { format?: "summary" }): GraphSummary;
  graph<Chosen extends Notation = "infix">(
    n: Whole,
    options: GraphOptions & SpellingOptions<Chosen> & { format: "json" },
  ): GraphListing<Written<Chosen>>;
  graph(n: Whole, options: RuleOptions & SpellingOptions<"infix" | "prefix" | "postfix"> & { format: "dot" }): string;
  /** The formulas that are one rule away. */
  neighbors<Chosen extends Notation = "infix">(
    formula: string | Tree,
    options?: RuleOptions & PageOptions & SpellingOptions<Chosen>,
  ): NeighborsResult<Written<Chosen>>;
  /** A shortest walk between two formulas of one value. */
  walk<Chosen extends Notation = "infix">(
    from: string | Tree,
    options: RuleOptions & SpellingOptions<Chosen> & { to: string | Tree },
  ): WalkResult<Written<Chosen>>;
}
