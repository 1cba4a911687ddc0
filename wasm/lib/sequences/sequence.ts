import { countRange } from "../counting/tables.ts";
import { InvalidInputError } from "../errors.ts";
import { type Family, familyOf } from "../family.ts";
import { ADD, rootToken } from "../formula/tokens.ts";
import { family } from "../input/common.ts";
import { choice, optional, wholeNumber } from "../input/parameter.ts";
import { type LimitName, within } from "../limits.ts";
import { type Context, declare, type TextAnswer } from "../operation.ts";
import { onesRange } from "../shortest/tables.ts";
import { bFile, csv, type Term } from "./format.ts";

export interface SequenceResult {
  name: SequenceName;
  from: bigint;
  to: bigint;
  terms: Term[];
}

interface Window {
  gates: Family;
  lopsided: boolean;
  root: number;
  from: number;
  to: number;
}

interface Sequence {
  /** The limit on `to`. */
  reach: LimitName;
  terms(window: Window, context: Context): Term[];
}

const DEFAULT_TERMS = 100n;

function fewestOnes(measure: (ones: number) => number): Sequence {
  return {
    reach: "shortest",
    terms({ gates, root, from, to }: Window, { core, limits }: Context): Term[] {
      // Each of these terms is a scan of all smaller numbers.
      if (root === ADD && gates !== 0) within(limits, "items", to - from + 1, "The number of terms with root=add");
      // A million terms share a few dozen bigints.
      const shared: Term[] = [null];
      const termOf = (ones: number): Term => {
        if (ones > 255) return BigInt(measure(ones));
        if (shared[ones] === undefined) shared[ones] = BigInt(measure(ones));
        return shared[ones];
      };
      return Array.from(onesRange(core, gates, root, from, to, limits.shortest), termOf);
    },
  };
}

const SEQUENCES = {
  count: {
    reach: "countTable",
    terms: (window, { core, limits }) =>
      countRange(core, familyOf(window), window.root, window.from, window.to, limits.countTable),
  },
  ones: fewestOnes((ones) => ones),
  size: fewestOnes((ones) => 2 * ones - 1),
} satisfies Record<string, Sequence>;

export type SequenceName = keyof typeof SEQUENCES;

export const sequence = declare({
  paths: ["/v1/sequence/:name"],
  help: "Terms of a sequence: the count of formulas, or the ones or size of the shortest.",
  example: "/v1/sequence/ones?gates=add,mul&to=20",
  parameters: {
    name: choice("The sequence.", Object.keys(SEQUENCES) as SequenceName[]),
    ...family,
    from: optional(wholeNumber("The first n.", 1n), 1n),
    to: optional(wholeNumber("The last n. By default there are 100 terms.", 1n), undefined),
    format: optional(choice("JSON, an OEIS b-file, or CSV.", ["json", "bfile", "csv"]), "json"),
  },
  run(input, context): SequenceResult | TextAnswer {
    const { name, from, format } = input;
    const { limits } = context;
    const { reach, terms: termsOf }: Sequence = SEQUENCES[name];
    if (input.to !== undefined && input.to < from) throw new InvalidInputError('"to" is less than "from". Swap them.');
    const first = within(limits, reach, from, "from");
    const last = within(limits, reach, input.to ?? Math.min(Number(from + DEFAULT_TERMS - 1n), limits[reach]), "to");
    within(limits, "terms", last - first + 1, "The number of terms");
    const terms = termsOf({ ...input, root: rootToken(input.root), from: first, to: last }, context);
    if (format === "json") return { name, from, to: BigInt(last), terms };
    return format === "bfile" ? bFile(from, terms) : csv(name, from, terms);
  },
});
