// A circuit in the making, held by value: each positive number is made once, from numbers made before.

import type { CircuitNode } from "../../syntax/circuit.ts";

export type Gate = Exclude<CircuitNode, number>[0];
type Step = readonly [gate: Gate, left: bigint, right: bigint];

export function applyGate(gate: Gate, left: bigint, right: bigint): bigint {
  return gate === "+" ? left + right : gate === "-" ? left - right : gate === "*" ? left * right : left ** right;
}

export class Draft {
  readonly #steps: Map<bigint, Step>;

  /** Every circuit starts with 1 + 1. */
  constructor(earlier?: Draft) {
    this.#steps = new Map(earlier ? earlier.#steps : [[2n, ["+", 1n, 1n]]]);
  }

  get values(): bigint[] {
    return [1n, ...this.#steps.keys()];
  }

  /** 0 counts as made, so that adding it, like multiplying by 1, takes no step. */
  has(value: bigint): boolean {
    return value <= 1n || this.#steps.has(value);
  }

  /** Needs operands that are made, and a result that is not negative. */
  make(gate: Gate, left: bigint, right: bigint): bigint {
    const value = applyGate(gate, left, right);
    if (!this.has(value)) this.#steps.set(value, [gate, left, right]);
    return value;
  }

  /** The steps that n rests on, in order, but for those that `other` has. */
  stepsTo(n: bigint, other?: Draft): [value: bigint, step: Step][] {
    const needed = new Set([n]);
    const steps: [bigint, Step][] = [];
    for (const [value, step] of [...this.#steps].reverse()) {
      if (!needed.has(value) || other?.has(value)) continue;
      steps.push([value, step]);
      needed.add(step[1]).add(step[2]);
    }
    return steps.reverse();
  }

  /** Makes n as `other` does. */
  adopt(other: Draft, n: bigint): void {
    for (const [value, step] of other.stepsTo(n, this)) this.#steps.set(value, step);
  }

  /** The circuit of n, which is its last node. */
  nodes(n: bigint): CircuitNode[] {
    const steps = this.stepsTo(n);
    const indices = new Map(steps.map(([value], index) => [value, index + 1]));
    const indexOf = (value: bigint): number => indices.get(value) ?? 0;
    return [1, ...steps.map(([, [gate, left, right]]): CircuitNode => [gate, indexOf(left), indexOf(right)])];
  }
}
