// What people ask of a number next: its shortest circuit, its distinct formulas, and its Goodstein sequence.

import type {
  CountResult,
  GoodsteinResult,
  ShortestCircuitResult,
} from "../../../wasm/lib/operations/types.generated.ts";
import type { Settings } from "../address.ts";
import { record } from "../address.ts";
import type { Json } from "../api.ts";
import { about } from "../api.ts";
import { button, copyButton, pager } from "../controls.ts";
import type { Child } from "../dom.ts";
import { actions, html, note, table } from "../dom.ts";
import { drawCircuit } from "../figures/circuit.ts";
import { brief, counted, longNumber, proofBadge } from "../numbers.ts";
import { Panel } from "../panel.ts";

const CIRCUIT_GATES = ["add,mul", "add,sub,mul", "add,mul,pow"];
/** Within the limits of both plans. */
const QUICK_EFFORT = "100000";
const TERMS_A_PAGE = 8;
const LONGEST_SHOWN_FORM = 120;

function drawSteps({ steps, nodes, optimal, lowerBound }: Json<ShortestCircuitResult>, more: Child): Child[] {
  return [
    html(
      "p",
      { class: "verdict" },
      html("strong", {}, counted(steps, "step")),
      proofBadge(optimal, counted(lowerBound, "step")),
    ),
    note("A value that has been made may be used again for nothing."),
    drawCircuit(nodes),
    actions(
      copyButton("Copy nodes", () => JSON.stringify(nodes)),
      more,
    ),
  ];
}

/** The search for a large n takes seconds and seldom ends in a proof, so it waits to be asked for. */
export function stepsPanel(n: string, isLarge: boolean, gates: string | undefined, signal: AbortSignal): Panel {
  const panel = new Panel("steps", "The shortest circuit", signal);
  if (gates !== undefined && !CIRCUIT_GATES.includes(gates)) {
    return panel.show(() => [note("Circuits are searched with + ×, + − × and + × ^. Choose one of those.")]);
  }
  const load = (effort?: string): Panel =>
    panel.load(about("/v1/shortest-circuit", n, { gates, effort }), (answer: Json<ShortestCircuitResult>) =>
      drawSteps(answer, effort !== undefined && !answer.optimal && button("Search harder", () => load())),
    );
  return load(isLarge ? QUICK_EFFORT : undefined);
}

export function distinctPanel(n: string, gates: string | undefined, signal: AbortSignal): Panel {
  return new Panel("distinct", "Distinct formulas", signal).loadOrExcuse(
    about("/v1/count", n, { gates, distinct: "true" }),
    ({ count }: Json<CountResult>) => [
      ...longNumber(count),
      note("Formulas that differ only in the order and grouping of sums and products count once."),
    ],
    (limit) => `This server counts them up to n = ${limit}.`,
  );
}

function drawTerm({ base, value, form }: Json<GoodsteinResult>["terms"][number]): Child[] {
  const shown = form.length > LONGEST_SHOWN_FORM ? `${form.slice(0, LONGEST_SHOWN_FORM)}…` : form;
  return [
    brief(base),
    html("code", {}, shown),
    value === null ? "too long to write" : html("span", { class: "short" }, brief(value, 12)),
  ];
}

export function goodsteinPanel(n: string, { term }: Settings, signal: AbortSignal): Panel {
  const panel = new Panel("sequence", "Its Goodstein sequence", signal);
  const turn = (term: string | undefined): void => {
    record({ term });
    load(term);
  };
  const load = (offset: string | undefined, limit = TERMS_A_PAGE): Panel =>
    panel.load(
      about("/v1/goodstein", n, { offset, limit: `${limit}`, longValues: "false" }),
      ({ offset, terms, next }: Json<GoodsteinResult>) => [
        note("Write the term in hereditary base b, put b + 1 for b, and take 1 away. It always ends at 0."),
        table(["Base", "Term", "Value"], terms.map(drawTerm)),
        limit < TERMS_A_PAGE && note("From here on the terms grow too long for a page."),
        pager("terms", BigInt(offset), BigInt(TERMS_A_PAGE), next !== null && limit === TERMS_A_PAGE, turn),
      ],
      ({ message }) => {
        const fitting = Number(message.match(/limit=(\d+)/)?.[1]);
        if (fitting < limit) load(offset, fitting);
      },
    );
  return load(term);
}
