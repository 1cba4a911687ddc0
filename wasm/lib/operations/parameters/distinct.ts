import { InvalidInputError } from "../../base/errors.ts";
import { flag } from "./parameter.ts";

export const distinct = flag("Counts formulas once if commuting and associating + and * turns one into the other.");

/** Refuses what `distinct` does not go with. */
export function checkDistinct(input: { lopsided: boolean; signed: boolean; maxSize: bigint | undefined }): void {
  const given = { lopsided: input.lopsided, signed: input.signed, maxSize: input.maxSize !== undefined };
  const other = Object.entries(given).find(([, isGiven]) => isGiven)?.[0];
  if (other) throw new InvalidInputError(`"distinct" does not combine with "${other}". Give one of them.`);
}
