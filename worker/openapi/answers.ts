// What each operation answers. The tests hold real answers against these, and fail on a field that is missing here.

import { LIMIT_TABLE } from "../../wasm/lib/base/limit-table.ts";
import { ruleNames } from "../../wasm/lib/operations/parameters/rules.ts";
import { boolean, integer, list, object, oneWordOf, orNull, ref, type Schema, text } from "./schema.ts";

export interface Answer {
  subject: string;
  json: Schema;
  /** The other media types, with what asks for each. */
  documents?: Record<string, string>;
}

const digits = (description: string): Schema => ref("Digits", description);

const n = digits("The number, as it was read.");
const formula = ref("Formula");
const value = ref("Rational", "The exact value.");
const ones = integer("The number of leaves.");
const size = integer("The number of nodes: 2·ones − 1.");
const encoding = { formula, ones, size, depth: integer("The edges on the longest path from the root.") };
const offset = digits("The rank of the page's first item, from 0.");
const next = orNull(digits("The offset of the next page, or null after the last one."));
const rule = oneWordOf(ruleNames(-1));
const errorBound = oneWordOf(
  ["proven", "estimated"],
  "Whether the bound that decided the rounding is a theorem, or comes from two computations that agree.",
);
const GRAPHVIZ = { "text/vnd.graphviz": "With format=dot." };

const COUNTING = {
  count: {
    json: object({
      n,
      count: digits("How many formulas there are."),
      byRoot: object({ add: digits("With + on top."), mul: digits("With * on top."), pow: digits("With ^ on top.") }),
    }),
  },
  formulas: {
    json: object({ n, count: digits("How many there are on all pages."), offset, formulas: list(formula), next }),
  },
  sample: {
    json: object({
      n,
      seed: digits("Gives the same formulas again."),
      exact: boolean("Whether the choice is exactly uniform. If not, it rests on floating point."),
      formulas: list(formula),
    }),
  },
  sizes: {
    json: object({
      n,
      count: digits("The sum over all sizes."),
      sizes: {
        type: "object",
        description: "From each size that occurs to the number of formulas of that size.",
        patternProperties: { "^[0-9]+$": ref("Digits") },
      },
    }),
  },
  sequence: {
    json: object({
      name: text("The sequence."),
      from: digits("The first n."),
      to: digits("The last n."),
      terms: list(orNull(ref("Decimal")), "Whole numbers, except for ratio. Null where n has no such formula."),
    }),
    documents: { "text/plain": "With format=bfile: a line “n value” for each term.", "text/csv": "With format=csv." },
  },
  constants: {
    json: object({
      rho: ref("Decimal", "The growth rate ρ."),
      c: ref("Decimal", "The factor c."),
      digits: integer("The significant digits of each."),
      errorBound,
    }),
  },
  estimate: {
    json: object({
      n,
      log10: ref("Decimal", "The estimate's logarithm, to six places."),
      estimate: ref("Decimal", "The estimate to six digits, such as 1.23456e+21."),
      errorBound,
    }),
  },
};

const SHORTEST = {
  shortest: {
    json: object({
      n,
      ones,
      size,
      formula,
      optimal: boolean("Whether it is proven that no formula has fewer ones."),
      lowerBound: integer("No formula has fewer ones than this."),
    }),
  },
  records: {
    json: object({
      to: digits("The last n."),
      records: list(
        object({ ones, first: digits("The least n that needs so many ones."), count: digits("How many n do.") }),
      ),
    }),
  },
};

const FORMULAS = {
  evaluate: {
    json: object({
      value,
      ...encoding,
      rank: orNull(digits("Its place in the family, from 0. Null outside it, or past the limit on counts.")),
    }),
  },
  circuit: {
    json: object({
      nodes: list(ref("CircuitNode"), "Each is 1, -1 or [gate, i, j], where i and j index earlier nodes."),
      size: integer("The number of nodes."),
      depth: integer("The edges on the longest path."),
      outputs: list(ref("Rational"), "The values of the nodes that no gate reads."),
      outputNodes: list(integer(), "The indices of those nodes."),
    }),
    documents: GRAPHVIZ,
  },
};

const form = orNull({ ...object(encoding), description: "Null if it cannot be given." });

const ENCODINGS = {
  encode: {
    json: {
      anyOf: [
        {
          title: "Without form",
          ...object(
            { value, goodstein: form, tower: form, horner: form },
            {
              omitted: object(
                {},
                Object.fromEntries(
                  ["goodstein", "tower", "horner"].map((name) => [name, text("Why this form is null.")]),
                ),
              ),
            },
          ),
        },
        { title: "With form", ...object({ value, form: text("The form that was asked for."), ...encoding }) },
      ],
    },
  },
  normalize: {
    json: object(
      { value: orNull(digits("Null if it is too long to write.")), form: text("The canonical form."), ...encoding },
      { steps: list(object({ rule: text("The rewriting that made this formula."), formula }), "With steps=true.") },
    ),
  },
  sets: {
    json: object({
      name: text("The set."),
      iterations: integer("How often the recurrence was applied."),
      count: digits("How many members the set has."),
      offset,
      items: list(object({ value: orNull(ref("Rational", "Null if it is too long to write.")), formula })),
      next,
    }),
  },
  sieve: {
    json: object({
      n,
      primeCount: integer("How many primes there are up to n."),
      octaves: list(
        object({
          from: digits("2^k + 1."),
          to: digits("2^(k+1), or n in the last octave."),
          primeCount: integer(),
          compositeCount: integer(),
        }),
      ),
      offset,
      primes: list(object({ value: digits("The prime."), formula })),
      next,
    }),
  },
};

const GRAPH = {
  graph: {
    json: object(
      {
        n,
        rules: list(rule, "The rules that made the edges."),
        vertices: integer(),
        edges: integer(),
        components: integer(),
        diameter: orNull(integer("The greatest distance within a component, or null if it was not found.")),
      },
      {
        nodes: list(formula, "With format=json: the formulas, in rank order."),
        links: list(
          object({ source: integer("The lower rank."), target: integer("The higher rank."), rules: list(rule) }),
          "With format=json: the edges, each with every rule that makes it.",
        ),
      },
    ),
    documents: GRAPHVIZ,
  },
  neighbors: {
    json: object({
      count: digits("How many there are on all pages."),
      offset,
      neighbors: list(object({ formula, rules: list(rule, "Every rule that makes it.") })),
      next,
    }),
  },
  walk: {
    json: object({
      from: formula,
      length: integer("The number of steps."),
      steps: list(object({ formula, rule }), "Each step's rule, and the formula that it makes."),
    }),
  },
};

const engineLimits = Object.entries(LIMIT_TABLE).map(([name, { bounds }]) => [name, integer(`Bounds ${bounds}.`)]);

const SERVER = {
  limits: { json: object(Object.fromEntries(engineLimits), { bodySize: integer("Bounds the bytes of a body.") }) },
};

export const SUBJECTS: Record<string, Record<string, Omit<Answer, "subject">>> = {
  Counting: COUNTING,
  "Shortest formulas": SHORTEST,
  "One formula": FORMULAS,
  Encodings: ENCODINGS,
  "The arithmeticahedron": GRAPH,
  "This server": SERVER,
};

export function answerOf(operation: string): Answer {
  for (const [subject, answers] of Object.entries(SUBJECTS)) {
    if (operation in answers) return { subject, ...answers[operation] };
  }
  throw new Error(`The operation ${operation} has a route, so describe its answer in worker/openapi/answers.ts.`);
}
