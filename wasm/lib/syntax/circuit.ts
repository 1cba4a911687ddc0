import type { Limits } from "../base/limits.ts";
import { limitError } from "../base/limits.ts";
import type { TreeGate } from "./arrays.ts";

/** A leaf, or a gate on two earlier nodes, given by their indices. */
export type CircuitNode = 1 | -1 | [gate: TreeGate, left: number, right: number];

export function checkCircuitSize(nodes: number, limits: Limits): void {
  if (nodes > limits.circuitSize) throw limitError(limits, "circuitSize", "The circuit is too large");
}
