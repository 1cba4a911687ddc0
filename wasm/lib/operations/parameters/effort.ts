import { limitError } from "../../base/limits.ts";
import { optional, type Parameter, wholeNumber } from "./parameter.ts";

const amount = wholeNumber("A budget of counted work; a million is a few milliseconds.", 0n);

/** Only what is then spent is metered. */
export const effort: Parameter<number | undefined> = optional(
  {
    help: amount.help,
    schema: amount.schema,
    read(raw, limits): number {
      const asked = amount.read(raw, limits);
      if (asked > limits.effort) throw limitError(limits, "effort", "effort is too large");
      return Number(asked);
    },
  },
  undefined,
);
