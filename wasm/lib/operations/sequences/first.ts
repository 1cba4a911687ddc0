import { InvalidInputError } from "../../base/errors.ts";
import { MUL, POW } from "../../base/family.ts";
import { type Limits, within } from "../../base/limits.ts";
import { addFirsts, firsts, risingOnes } from "../../shortest/scan/first.ts";
import { type HardNumber, refuseSubWithPowers, SLICE } from "../../shortest/scan/hard.ts";
import type { Sequence, Term, Window } from "./kind.ts";
import { fewestOnes } from "./shortest.ts";

/** So many terms come at once, and are given unless `to` is. */
const QUICK_TERMS = 60;
const QUICK_TERMS_WITH_POWERS = 25;
/** Without ^, each term is about this many times the one before. */
const GROWTH = 1.39;

function lastTerm({ gates, root, to }: Window, limits: Limits): number {
  if (root) throw new InvalidInputError("first does not take a root. Leave it out.");
  refuseSubWithPowers(gates);
  if (gates === 0) return Number(to);
  return within(limits, gates === (MUL | POW) ? "firstWithPowers" : "first", to, "to");
}

const inWindow = (terms: number[], { from, to }: Window): Term[] =>
  terms.slice(Number(from) - 1, Number(to)).map(BigInt);

export const first: Sequence = {
  takesSub: true,
  usualEnd: (gates, limits) => (gates & POW ? QUICK_TERMS_WITH_POWERS : Math.min(QUICK_TERMS, limits.first)),
  terms(window, context): Term[] {
    const most = lastTerm(window, context.limits);
    // With + alone, k takes k ones.
    if (window.gates === 0) return fewestOnes((ones) => ones).terms(window, context);
    return inWindow(firsts(window.gates, most, context), window);
  },
  slices(window, context) {
    const { gates } = window;
    const most = lastTerm(window, context.limits);
    if (!(gates & MUL) || gates & POW || most <= QUICK_TERMS) return undefined;
    return {
      from: 1,
      to: Number.MAX_SAFE_INTEGER,
      unit: "numbers",
      step: SLICE,
      start: [],
      work: (from, to, earlier: number[]) => risingOnes({ gates, from, to, least: earlier.length + 1, most }, context),
      add: (terms: number[], rising: HardNumber[]) => addFirsts(terms, rising),
      isDone: (terms: number[]) => terms.length >= most,
      share: (terms: number[], reached) =>
        Math.min(0.99, reached / (terms.at(-1) ?? 1) / GROWTH ** (most - terms.length)),
      answer: (terms: number[]) => inWindow(terms, window),
    };
  },
};
