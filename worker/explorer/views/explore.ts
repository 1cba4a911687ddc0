// The front page: tells a number from a formula, and says what is wrong with anything else.

import { FormulaError, InvalidInputError } from "../../../wasm/lib/base/errors.ts";
import { chooseLimits } from "../../../wasm/lib/base/limits.ts";
import { wholeNumber } from "../../../wasm/lib/operations/parameters/parameter.ts";
import type { Settings } from "../address.ts";
import { byId, type Child } from "../dom.ts";
import { Formula } from "../formula/formula.ts";
import { loadTypesetter } from "../formula/typeset.ts";
import { formulaView } from "./formula.ts";
import { numberView } from "./number.ts";

/** Its shortest formula has all three gates, and every panel fits the lowest limits. */
const OPENING_EXAMPLE = "72";
/** Keeps the page responsive. The server has its own limit. */
const MOST_DIGITS = 100_000;

/** What reads as a formula is one. Of the rest, a number has a digit other than a lone 1, and an x only as times. */
function read(text: string, two: string | undefined): bigint | Formula {
  try {
    if (text.trim() !== "1") return new Formula(text, two ?? (/x/i.test(text) ? "x" : undefined));
  } catch (error) {
    const hasNumeral = /[02-9⁰¹²³⁴-⁹０２-９]|1[\s,_'.e]?1/i.test(text);
    const hasFormulaMarks = /\[|(^|[(+*^])\s*x/i.test(text);
    if (!hasNumeral || hasFormulaMarks) throw error;
  }
  return wholeNumber("", 1n).read(text, chooseLimits({ inputDigits: MOST_DIGITS }));
}

export function exploreView(settings: Settings, signal: AbortSignal): Child[] {
  const { q = OPENING_EXAMPLE, two } = settings;
  const [input, fault] = [byId<HTMLInputElement>("q"), byId("fault")];
  input.value = q;
  try {
    const subject = read(q, two);
    input.removeAttribute("aria-invalid");
    fault.textContent = "";
    // Each panel waits for it, and reports its failure.
    loadTypesetter().catch(() => {});
    return subject instanceof Formula
      ? formulaView(subject, settings, signal)
      : numberView(subject, q, settings, signal);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    input.setAttribute("aria-invalid", "true");
    fault.textContent = error.message[0].toUpperCase() + error.message.slice(1);
    if (error instanceof InvalidInputError && error.position)
      input.setSelectionRange(error.position - 1, error.position);
    return [];
  }
}
