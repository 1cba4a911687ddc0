// The front page: tells a number from a formula, says how it was read, and what is wrong with anything else.

import { FormulaError, InvalidInputError } from "../../../wasm/lib/base/errors.ts";
import { chooseLimits } from "../../../wasm/lib/base/limits.ts";
import { wholeNumber } from "../../../wasm/lib/operations/parameters/parameter.ts";
import type { EvaluateResult } from "../../../wasm/lib/operations/types.generated.ts";
import type { Reading } from "../../../wasm/lib/syntax/read/parse.ts";
import { readFormula } from "../../../wasm/lib/syntax/read/parse.ts";
import { fromText, X } from "../../../wasm/lib/syntax/text.ts";
import type { Postfix } from "../../../wasm/lib/syntax/tokens.ts";
import type { Settings } from "../address.ts";
import { addressOf, settings } from "../address.ts";
import type { Json } from "../api.ts";
import { ask, getOrPost } from "../api.ts";
import type { Child } from "../dom.ts";
import { byId, html } from "../dom.ts";
import { Formula, familyOf } from "../formula/formula.ts";
import { loadTypesetter } from "../formula/typeset.ts";
import { brief } from "../numbers.ts";
import { formulaView } from "./formula.ts";
import { numberView } from "./number.ts";

/** Its shortest formula has all three gates, and every panel fits the lowest limits. */
const OPENING_EXAMPLE = "72";
/** Keeps the page responsive. The server has its own limits. */
const LIMITS = { inputDigits: 100_000, formulaSize: 10_000_000 };

interface Typed extends Reading {
  /** Whether a numeral in it stands for a formula that only the server can find. */
  needsSearch: boolean;
}

function asFormula(text: string, gates: string | undefined): Typed {
  let needsSearch = false;
  const formulaOf = (): Postfix => {
    needsSearch = true;
    return fromText(X);
  };
  const reading = readFormula(text, chooseLimits(LIMITS), { gates: familyOf(gates), xIsTwo: false, formulaOf });
  return { ...reading, needsSearch };
}

function attempt<Value>(read: () => Value): Value | FormulaError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

/** Text that could be either is a number if it has a numeral other than a lone 1, unless `as` says formula. */
function read(text: string, { gates, as }: Settings): bigint | Typed {
  const hasNumeral = /[02-9⁰¹²³⁴-⁹０２-９]|1[\s,_'.e]?1/i.test(text) || text.trim() === "1";
  const formula = (): Typed | FormulaError => attempt(() => asFormula(text, gates));
  const number = (): bigint | FormulaError => attempt(() => wholeNumber("", 1n).read(text, chooseLimits(LIMITS)));
  // +11 is prefix before it is eleven.
  const [likelier, other] =
    hasNumeral && as !== "formula" && !/^\s*\+/.test(text) ? [number, formula] : [formula, number];
  const first = likelier();
  if (!(first instanceof FormulaError)) return first;
  if (!(first instanceof InvalidInputError)) throw first;
  const second = other();
  if (!(second instanceof FormulaError)) return second;
  // The reading that got further is the one that was meant.
  throw second instanceof InvalidInputError && (second.position ?? 0) > (first.position ?? text.length)
    ? second
    : first;
}

const remark = (...children: Child[]): HTMLElement => html("p", { class: "reading", role: "status" }, ...children);
const readingAs = (as: string | undefined, label: string): HTMLElement =>
  html("a", { href: addressOf("/", { ...settings(), as }) }, label);

function claimRemark({ claimed = "", holds, value }: Json<EvaluateResult<string>>): HTMLElement {
  const verdict = holds ? "It holds." : `It does not hold: the formula’s value is ${brief(value)}.`;
  return remark(
    `Read as the claim that a formula equals ${brief(claimed)}. `,
    html("strong", { class: holds ? "proven" : "open" }, verdict),
  );
}

async function showFormula(q: string, typed: Typed, chosen: Settings, signal: AbortSignal): Promise<Child[]> {
  const { gates, as } = chosen;
  const answer =
    typed.needsSearch || typed.claimed
      ? await ask<Json<EvaluateResult<string>>>(getOrPost("/v1/evaluate", { formula: q, gates }), signal)
      : undefined;
  const two = chosen.two ?? (/(?<!\\[a-z]*)x/i.test(q) && !typed.xIsTimes ? "x" : undefined);
  const hasNumerals = typed.needsSearch || /[2-5]/.test(q.replace(/^[^=]*=/, ""));
  return [
    typed.xIsTimes && remark("Each x stands between two operands, so it was read as a times sign."),
    answer && typed.claimed && claimRemark(answer),
    hasNumerals &&
      remark("Each numeral was read as its shortest formula. ", as && readingAs(undefined, "Read it all as a number")),
    answer?.unprovenNumerals &&
      remark(`The formula of ${answer.unprovenNumerals.map((n) => brief(n)).join(", ")} is not proven shortest.`),
    ...formulaView(new Formula(answer?.formula ?? typed.formula, { ...chosen, two }), chosen, signal),
  ];
}

function showNumber(q: string, value: bigint, chosen: Settings, signal: AbortSignal): Child[] {
  const isExpression =
    /[-+*^×·()[{x²³⁴-⁹]/i.test(q) && !(attempt(() => asFormula(q, chosen.gates)) instanceof FormulaError);
  return [
    isExpression &&
      remark(`Read as the number ${brief(String(value))}. `, readingAs("formula", "Count its ones as it is written")),
    ...numberView(value, /^[\d\s,_']+$/.test(q) ? String(value) : q.trim(), chosen, signal),
  ];
}

export async function exploreView(chosen: Settings, signal: AbortSignal): Promise<Child[]> {
  const { q = OPENING_EXAMPLE } = chosen;
  const [input, fault] = [byId<HTMLInputElement>("q"), byId("fault")];
  input.value = q;
  try {
    const subject = read(q, chosen);
    input.removeAttribute("aria-invalid");
    fault.textContent = "";
    // Each panel waits for it, and reports its failure.
    loadTypesetter().catch(() => {});
    return typeof subject === "bigint"
      ? showNumber(q, subject, chosen, signal)
      : await showFormula(q, subject, chosen, signal);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    input.setAttribute("aria-invalid", "true");
    fault.textContent = error.message[0].toUpperCase() + error.message.slice(1);
    if (error instanceof InvalidInputError && error.position)
      input.setSelectionRange(error.position - 1, error.position);
    return [];
  }
}
