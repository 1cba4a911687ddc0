import { InvalidInputError } from "../../base/errors.ts";
import { fewestSteps } from "../../structure/circuits/steps.ts";
import { circuitGates } from "../parameters/circuit-gates.ts";
import type { Sequence } from "./kind.ts";

/** Operands may be swapped at no cost, so `lopsided` changes nothing. */
export const steps: Sequence = {
  reach: "steps",
  takesSub: true,
  terms({ gates, root, from, to }, { core }) {
    if (root) throw new InvalidInputError("steps does not take a root. Leave it out.");
    return fewestSteps(core, circuitGates(gates), Number(from), Number(to)).map(BigInt);
  },
};
