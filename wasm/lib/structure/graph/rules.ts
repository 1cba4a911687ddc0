export const RULE_NAMES = ["commute", "associate", "distribute"] as const;
export type RuleName = (typeof RULE_NAMES)[number];

/** A bit set, as in the module's `moves.ts`. */
export type Rules = number;

export function ruleNames(rules: Rules): RuleName[] {
  return RULE_NAMES.filter((_, bit) => rules & (1 << bit));
}
