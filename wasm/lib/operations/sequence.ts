import { InvalidInputError } from "../base/errors.ts";
import { familyOf } from "../base/family.ts";
import { type Limits, within } from "../base/limits.ts";
import { countRange } from "../counting/tables.ts";
import { rootToken } from "../syntax/tokens.ts";
import type { Description } from "./declaration/description.ts";
import { type Context, declare, type Input, type TextAnswer } from "./declaration/operation.ts";
import { list, named, object, oneWordOf, orNull, ref, typed } from "./declaration/schema.ts";
import { digits } from "./declaration/values.ts";
import { bounds, reachUnder, selectionsTo } from "./parameters/bounds.ts";
import { family, gatesWithSub } from "./parameters/common.ts";
import { checkDistinct, distinct } from "./parameters/distinct.ts";
import { refuseSub } from "./parameters/gates.ts";
import { choice, optional, wholeNumber } from "./parameters/parameter.ts";
import { distinctCounts } from "./sequences/distinct.ts";
import { first } from "./sequences/first.ts";
import { bFile, csv } from "./sequences/format.ts";
import type { Sequence, Term, Window } from "./sequences/kind.ts";
import { ratio } from "./sequences/ratio.ts";
import { fewestOnes, shortestCount } from "./sequences/shortest.ts";
import { steps } from "./sequences/steps.ts";
import type { SequenceName, SequenceResult } from "./types.generated.ts";

const DEFAULT_TERMS = 100n;

const SEQUENCES = {
  count: {
    reach: "countTable",
    terms: ({ from, to, root, ...family }, { core, limits }) =>
      countRange(core, familyOf(family), rootToken(root), Number(from), Number(to), limits.countTable),
  },
  ones: fewestOnes((ones) => ones),
  size: fewestOnes((ones) => 2n * ones - 1n),
  "shortest-count": shortestCount,
  first,
  ratio,
  steps,
} satisfies Record<string, Sequence>;

const NAMES = Object.keys(SEQUENCES) as (keyof typeof SEQUENCES)[];

/** The sequence of this name under `maxSize`, `signed` and `distinct`, which only counts take. */
function sequenceOf(
  name: SequenceName,
  input: Input<typeof bounds> & { distinct: boolean; lopsided: boolean },
): Sequence {
  const bound = { maxSize: input.maxSize, signed: input.signed };
  const reach = input.distinct ? "distinct" : reachUnder(bound);
  if (!reach) return SEQUENCES[name];
  if (name !== "count") {
    const given = input.distinct ? "distinct" : bound.signed ? "signed" : "maxSize";
    throw new InvalidInputError(
      `"${given}" does not combine with the sequence ${name}, only with count. Leave it out.`,
    );
  }
  if (input.distinct) {
    checkDistinct(input);
    return distinctCounts;
  }
  return {
    reach,
    terms(window, context) {
      const { from, to, root } = window;
      const selectionOf = selectionsTo(to, { ...window, ...bound }, context);
      return context.core.collect(Number(to - from) + 1, (index) =>
        selectionOf(from + BigInt(index)).count(rootToken(root)),
      );
    },
  };
}

const parameters = {
  name: choice("The sequence.", NAMES),
  ...family,
  gates: gatesWithSub,
  ...bounds,
  distinct,
  from: optional(wholeNumber("The first n.", 1n), 1n),
  to: optional(
    wholeNumber("The last n. By default there are 100 terms, or for first those that come at once.", 1n),
    undefined,
  ),
  format: optional(choice("JSON, an OEIS b-file, or CSV.", ["json", "bfile", "csv"]), "json"),
};

type Asked = Input<typeof parameters> & Window;

function askedOf(input: Input<typeof parameters>, limits: Limits): [Sequence, Asked] {
  const { from, gates } = input;
  const kind = sequenceOf(input.name, input);
  const { reach } = kind;
  if (!kind.takesSub) refuseSub(gates);
  if (input.to !== undefined && input.to < from) throw new InvalidInputError('"to" is less than "from". Swap them.');
  const usualEnd = kind.usualEnd && BigInt(kind.usualEnd(gates, limits));
  const defaultEnd = usualEnd === undefined ? from + DEFAULT_TERMS - 1n : usualEnd < from ? from : usualEnd;
  const to =
    input.to ?? (reach && from <= limits[reach] && defaultEnd > limits[reach] ? BigInt(limits[reach]) : defaultEnd);
  if (reach) within(limits, reach, to, "to");
  within(limits, "terms", to - from + 1n, "The number of terms");
  return [kind, { ...input, to }];
}

function answerOf({ name, from, to, format }: Asked, terms: Term[], context: Context): SequenceResult | TextAnswer {
  if (format === "json") return { name, from, to, terms };
  return format === "bfile" ? bFile(from, terms, context) : csv(name, from, terms, context);
}

export const sequence = declare({
  paths: ["/v1/sequence/:name"],
  help: "Terms of a sequence: the count of formulas, its ratio to the estimate, the ones, size or count of the shortest, the first n that needs so many ones, or the steps of the shortest circuit.",
  example: "/v1/sequence/ones?gates=add,mul&to=20",
  parameters,
  run(input, context): SequenceResult | TextAnswer {
    const [{ terms }, window] = askedOf(input, context.limits);
    return answerOf(window, terms(window, context), context);
  },
  slices(input, context) {
    const { slices } = sequenceOf(input.name, input);
    // Before the limits are met, since a host may stream any other sequence past that on terms.
    if (!slices) return undefined;
    const [, window] = askedOf(input, context.limits);
    const inner = slices(window, context);
    if (!inner) return undefined;
    const answer = (state: unknown): SequenceResult | TextAnswer => answerOf(window, inner.answer(state), context);
    const textSoFar = (state: unknown): string => (answer(state) as Partial<TextAnswer>).text ?? "";
    return { ...inner, answer, textSoFar };
  },
});

export function describe(): Description {
  return {
    subject: "Counting",
    answers: [
      {
        json: named(
          "SequenceResult",
          object({
            name: named("SequenceName", oneWordOf(NAMES, "The sequence.")),
            from: digits("The first n."),
            to: digits("The last n."),
            terms: list(
              orNull(typed("bigint | string", ref("Decimal"))),
              "Whole numbers, except for ratio. Null where n has no such formula.",
            ),
          }),
        ),
      },
      { when: ["format", "bfile"], mediaType: "text/plain", help: "A line “n value” for each term." },
      { when: ["format", "csv"], mediaType: "text/csv" },
    ],
  };
}
