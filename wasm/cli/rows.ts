// An answer as plain text: rows of cells, with tabs between the cells.

import { InvalidInputError, quote } from "../lib/base/errors.ts";
import { toJson } from "../lib/base/json.ts";
import { nearest } from "../lib/base/nearest.ts";
import type { RawInput, TextAnswer } from "../lib/operations/declaration/operation.ts";
import type { OPERATIONS } from "../lib/operations/list.ts";
import { type Command, nameAmong } from "./commands.ts";

export type Row = readonly unknown[];

type Operations = typeof OPERATIONS;
type ResultOf<Name extends keyof Operations> = Exclude<ReturnType<Operations[Name]["run"]>, TextAnswer>;
type Layouts = { [Name in keyof Operations]?: (result: ResultOf<Name>, raw: RawInput) => Row[] };

const FORMS = ["goodstein", "tower", "horner"] as const;

/** An operation that is not here gets a row for each field. */
const LAYOUTS: Layouts = {
  count: ({ count }) => [[count]],
  formulas: ({ formulas }) => rowsOfValue(formulas),
  sample: ({ formulas }) => rowsOfValue(formulas),
  evaluate: ({ value, formula }, raw) => [raw.notation || raw.two ? [value, formula] : [value]],
  shortest: ({ formula }) => [[formula]],
  records: ({ records }) => rowsOfValue(records),
  encode: (result) =>
    "form" in result
      ? [[result.formula]]
      : FORMS.filter((form) => result[form]).map((form) => [form, result[form]?.formula]),
  normalize: ({ formula, steps }) => (steps?.length ? steps.map((step) => [step.rule, step.formula]) : [[formula]]),
  sets: ({ items }) => rowsOfValue(items),
  sieve: ({ primes }) => rowsOfValue(primes),
  constants: ({ rho, c }) => rowsOfValue({ rho, c }),
  estimate: ({ estimate }) => [[estimate]],
  sizes: ({ sizes }) => rowsOfValue(sizes),
  neighbors: ({ neighbors }) => rowsOfValue(neighbors),
  walk: ({ from, steps }) => [[from], ...steps.map(({ formula, rule }) => [formula, rule])],
};

/** Not a list, and not a tree, which comes as JSON text in an object of its own class. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value?.constructor === Object;
}

export function cellOf(value: unknown): string {
  if (typeof value !== "object") return String(value);
  const isFlatList = Array.isArray(value) && value.every((item) => typeof item !== "object");
  return isFlatList ? value.join(",") : toJson(value);
}

export function rowsOfValue(value: unknown): Row[] {
  if (Array.isArray(value)) return value.map((item) => (isRecord(item) ? Object.values(item) : [item]));
  return isRecord(value) ? Object.entries(value).filter(([, field]) => field !== undefined) : [[value]];
}

export function rowsOf(command: Command, result: unknown, raw: RawInput): Row[] {
  const layouts = LAYOUTS as Record<string, (result: unknown, raw: RawInput) => Row[]>;
  const name = nameAmong(command.name, Object.keys(layouts));
  return name ? layouts[name](result, raw) : rowsOfValue(result);
}

export function fieldOf(result: unknown, path: string): unknown {
  return path.split(".").reduce((value, typed) => {
    const fields = isRecord(value) ? value : {};
    const names = Object.keys(fields);
    const name = nameAmong(typed, names);
    if (name !== undefined) return fields[name];
    const remedy = names.length > 0 ? `Did you mean "${nearest(typed, names)}"?` : "--json shows what there is.";
    throw new InvalidInputError(`The answer has no field ${quote(typed)}. ${remedy}`);
  }, result);
}

/** What the JSON says of an answer that is not exact or not whole, and plain text would hide. */
export function caveatsOf(result: unknown, raw: RawInput, field: string | undefined): string[] {
  if (!isRecord(result)) return [];
  const { optimal, ones, lowerBound, exact, errorBound, next, omitted } = result;
  const isCutShort = typeof next === "bigint" && raw.limit === undefined;
  const showsPage = field === undefined || Array.isArray(fieldOf(result, field));
  const caveats = [
    optimal === false && `Not proven shortest: this has ${ones} ones, and no formula has fewer than ${lowerBound}.`,
    exact === false && "Not exactly uniform: for so large an n the draw rests on floating point.",
    errorBound !== undefined && errorBound !== "proven" && `The bound on the error is ${errorBound}, not proven.`,
    isCutShort && showsPage && `The list goes on. Raise --limit, or continue with --offset ${next}.`,
    ...Object.entries(omitted ?? {}).map(([form, reason]) => `No ${form} form. ${reason}`),
  ];
  return caveats.filter((caveat) => caveat !== false);
}
