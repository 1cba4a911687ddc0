// `maxSize` and `signed`, as counts, lists, samples and sequences take them.

import { InvalidInputError } from "../../base/errors.ts";
import { type Family, familyOf } from "../../base/family.ts";
import { type LimitName, within } from "../../base/limits.ts";
import type { Selection } from "../../counting/selection.ts";
import { signedSelections } from "../../counting/signed/selection.ts";
import { monotoneSelection, sizeTallyFor } from "../../counting/sizes.ts";
import type { Context, Input } from "../declaration/operation.ts";
import { flag, optional, wholeNumber } from "./parameter.ts";

export const bounds = {
  maxSize: optional(wholeNumber("Only formulas with at most so many nodes, smallest first.", 1n), undefined),
  signed: flag("Allows the leaf -1 too. The size is then at most 2n-1, unless maxSize says otherwise."),
};

type Bounds = Input<typeof bounds>;
type BoundedFamily = Bounds & { gates: Family; lopsided: boolean };

/** The limit on n under these bounds, or undefined if there are none. */
export function reachUnder({ maxSize, signed }: Bounds): LimitName | undefined {
  if (signed) return maxSize === undefined ? "signedLeaves" : "signedValue";
  return maxSize === undefined ? undefined : "sizes";
}

/** Gives the selection of any n up to `last`. Needs a bound, and `last` within its reach. */
export function selectionsTo(last: bigint, input: BoundedFamily, context: Context): (n: bigint) => Selection {
  const { maxSize } = input;
  if (!input.signed && maxSize !== undefined) {
    const tally = sizeTallyFor(context, familyOf(input), Number(last));
    return (n) => monotoneSelection(context, tally, Number(n), maxSize);
  }
  if (input.lopsided) {
    throw new InvalidInputError(
      '"signed" and "lopsided" do not combine: only monotone formulas are lopsided. Give one.',
    );
  }
  return signedSelections(input.gates, maxSize, context);
}

/** Undefined if there is no bound. */
export function selectionOf(input: BoundedFamily & { n: bigint }, context: Context): Selection | undefined {
  const reach = reachUnder(input);
  if (!reach) return undefined;
  within(context.limits, reach, input.n, "n");
  return selectionsTo(input.n, input, context)(input.n);
}
