// Fields that mean the same in every answer that has them. Each is a function, so that a bundle drops the unused ones.

import { RULE_NAMES } from "../../structure/graph/rules.ts";
import type { Schema } from "./schema.ts";
import { integer, named, oneWordOf, orNull, ref } from "./schema.ts";
import { digits } from "./values.ts";

type Fields = Record<string, Schema>;

export const nField = (): Schema => digits("The number, as it was read.");
export const onesField = (): Schema => integer("The number of leaves.");
export const sizeField = (): Schema => integer("The number of nodes: 2·ones − 1.");
export const valueField = (): Schema => ref("Rational", "The exact value.");
export const offsetField = (): Schema => digits("The rank of the page's first item, from 0.");
export const nextField = (): Schema => orNull(digits("The offset of the next page, or null after the last one."));

export const measuredFields = (): Fields => ({
  formula: ref("Formula"),
  ones: onesField(),
  size: sizeField(),
  depth: integer("The edges on the longest path from the root."),
});

export const ruleField = (): Schema => named("RuleName", oneWordOf(RULE_NAMES));

export const errorBoundField = (): Schema =>
  named(
    "ErrorBound",
    oneWordOf(
      ["proven", "estimated"],
      "Whether the bound that decided the rounding is a theorem, or comes from two computations that agree.",
    ),
  );

export function errorBoundCaveats({ errorBound }: { errorBound: string }): (string | false)[] {
  return [errorBound !== "proven" && `The bound on the error is ${errorBound}, not proven.`];
}
