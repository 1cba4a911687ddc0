import type { Place } from "../../../wasm/lib/formula/print.ts";
import { STYLES } from "../../../wasm/lib/formula/styles.ts";
import { exploring } from "../address.ts";
import { copyButton } from "../controls.ts";
import { actions, type Child, html, note } from "../dom.ts";
import { counted } from "../numbers.ts";
import { fold, isFolded, type Part } from "./fold.ts";
import type { Formula } from "./formula.ts";

const MOST_ENDS = 120;
const ENDS_WHEN_FOLDED = 30;
/** Browsers limit an address, and a longer formula is better sent from a file. */
const MOST_ONES_IN_A_LINK = 20_000;

export const loadTypesetter = () => import("katex");

function latexOf(formula: Formula, parts: Part[]): string {
  const places = new Map<Part, Place>([[parts[0], { parent: undefined, isRight: false }]]);
  for (const { token, children } of parts) {
    for (const [side, child] of children.entries()) places.set(child, { parent: token, isRight: side === 1 });
  }
  const written = new Map<Part, string>();
  for (const [part, place] of [...places].reverse()) {
    const value = formula.values[part.node];
    const [left, right] = part.children.map((child) => written.get(child));
    if (left) {
      const [before, between, after] = STYLES.latex.gate(part.token, place);
      written.set(part, before + left + between + right + after);
    } else if (isFolded(part)) written.set(part, `\\boxed{${Number.isNaN(value) ? "\\cdots" : value}}`);
    else written.set(part, STYLES.latex.leaf(part.token, place));
  }
  return written.get(parts[0]) ?? "";
}

/** The formula, folded if it is long. `before` is LaTeX of our own. */
export async function typeset(formula: Formula, before = ""): Promise<HTMLElement> {
  const whole = fold(formula, formula.root, MOST_ENDS);
  const isLong = whole.some(isFolded);
  const parts = isLong ? fold(formula, formula.root, ENDS_WHEN_FOLDED) : whole;
  const element = html("div", { class: parts.length > 45 || isLong ? "math long" : "math" });
  (await loadTypesetter()).default.render(before + latexOf(formula, parts), element);
  if (isLong)
    element.append(note(`Folded from ${counted(formula.ones(), "one")}: a box stands for a part with that value.`));
  return element;
}

export function copyButtons(formula: Formula): Child[] {
  return [
    copyButton("Copy text", () => formula.write("infix")),
    copyButton("Copy LaTeX", () => formula.write("latex")),
  ];
}

export function formulaActions(formula: Formula): HTMLElement {
  const href = formula.ones() <= MOST_ONES_IN_A_LINK && exploring(formula.write("infix"));
  return actions(...copyButtons(formula), href && html("a", { class: "button", href }, "Explore it"));
}
