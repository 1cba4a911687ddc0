import { InvalidInputError } from "../../base/errors.ts";
import { type Family, MUL, POW, SUB } from "../../base/family.ts";

/** The gates, if shortest circuits are searched for them. */
export function circuitGates(gates: Family): Family {
  if (gates === MUL || gates === (MUL | SUB) || gates === (MUL | POW)) return gates;
  throw new InvalidInputError(
    'gates: shortest circuits are not searched for this gate set. Use "add,mul", "add,sub,mul" or "add,mul,pow".',
  );
}
