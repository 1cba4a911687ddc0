import type { RuleName } from "../../../wasm/lib/operations/types.generated.ts";
import { exploring } from "../address.ts";
import { html } from "../dom.ts";
import { Formula } from "../formula/formula.ts";
import { typeset } from "../formula/typeset.ts";

/** A rule's name, beside a sample of its line. */
export function ruleTag(rule: RuleName): HTMLElement {
  return html("span", { class: `rule ${rule}` }, rule);
}

/** A formula that these rules lead to, as a link that explores it. */
export async function rewriting(
  text: string,
  rules: readonly RuleName[],
  two: string | undefined,
): Promise<HTMLElement> {
  const tags = html("span", { class: "rules" }, ...rules.map(ruleTag));
  return html(
    "li",
    {},
    html("a", { href: exploring(text) }, await typeset(new Formula(text, { two, numerals: "false" })), tags),
  );
}
