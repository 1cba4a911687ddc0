import type { SequenceResult, SizesResult } from "../../../wasm/lib/operations/types.generated.ts";
import { record, type Settings } from "../address.ts";
import { type Call, escapeValue, get, type Json } from "../api.ts";
import { copyButton, gateSwitch, hasSub, introduction, segments, toolbar } from "../controls.ts";
import { actions, type Child, html, note } from "../dom.ts";
import { type Chart, drawChart, WHOLE_STEPS } from "../figures/chart.ts";
import { brief, log10 } from "../numbers.ts";
import { Panel } from "../panel.ts";

interface Plot<Answer> {
  /** Also the setting that holds its range. */
  id: string;
  title: string;
  range: { legend: string; choices: string[]; usual: string };
  call(range: string): Call;
  chart(answer: Answer): Chart;
}

function plotPanel<Answer>(plot: Plot<Answer>, settings: Settings, signal: AbortSignal): HTMLElement {
  const { id, range } = plot;
  const load = (chosen: string): Panel =>
    panel.load(plot.call(chosen), (answer: Answer, shown) => {
      const chart = plot.chart(answer);
      const rows = (): string[] => chart.x.values.map((x, index) => `${x},${chart.exact(index)}\n`);
      const readable = {
        ...chart,
        exact: (index: number) => (chart.style === "bars" ? brief(chart.exact(index)) : chart.exact(index)),
      };
      const csv = copyButton("Copy CSV", () => `${chart.x.label},${chart.y.label}\n${rows().join("")}`);
      return [drawChart(readable, shown), actions(note(chart.description), csv)];
    });
  const chosen = settings[id] ?? range.usual;
  const choices = range.choices.map((choice) => [choice, brief(choice)]);
  const control = segments(id, range.legend, choices, chosen, (value) => {
    record({ [id]: value });
    load(value);
  });
  const panel = new Panel(id, plot.title, signal, control);
  return load(chosen).element;
}

function series({ terms }: Json<SequenceResult>, label: string): Pick<Chart, "x" | "y" | "exact"> {
  return {
    x: { label: "n", values: terms.map((_, index) => index + 1) },
    y: { label, values: terms.map(Number) },
    exact: (index) => String(terms[index]),
  };
}

const fewestOnes = (gates: string | undefined): Plot<Json<SequenceResult>> => ({
  id: "ones",
  title: "Fewest ones",
  range: { legend: "Up to", choices: ["100", "1000", "10000", "100000"], usual: "1000" },
  call: (to) => get("/v1/sequence/ones", { gates, to }),
  chart(answer) {
    const { x, y, exact } = series(answer, "ones");
    return {
      description: "How many ones the shortest formula of each n takes. ",
      x: { ...x, isLogarithmic: gates !== "add" },
      y: { ...y, steps: WHOLE_STEPS },
      exact,
      style: "dots",
      colour: "add",
      guide: gates === "add,mul" ? { label: "3 log₃ n", at: (n) => (3 * Math.log(n)) / Math.log(3) } : undefined,
    };
  },
});

const ratio = (gates: string | undefined): Plot<Json<SequenceResult>> => ({
  id: "ratio",
  title: "Count over estimate",
  range: { legend: "Up to", choices: ["30", "100", "400", "2000"], usual: "100" },
  call: (to) => get("/v1/sequence/ratio", { gates, to }),
  chart(answer) {
    const { x, y, exact } = series(answer, "ratio");
    return {
      description: "The number of formulas of n, divided by the estimate c·ρⁿ/(n√n). It tends to 1.",
      x: { ...x, isLogarithmic: x.values.length >= 100 },
      y,
      exact,
      style: "line",
      colour: "pow",
      guide: { label: "limit", at: () => 1 },
    };
  },
});

const powerOfTen = (exponent: number): string =>
  `10${String(exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])}`;

const sizes = (gates: string | undefined): Plot<Json<SizesResult>> => ({
  id: "sizes",
  title: "Formulas by size",
  range: { legend: "n", choices: ["12", "30", "60", "200"], usual: "30" },
  call: (n) => get(`/v1/sizes/${escapeValue(n)}`, { gates }),
  chart({ n, sizes }) {
    const counts = Object.values(sizes);
    return {
      description: `How many formulas of ${n} have each number of nodes, on a logarithmic scale.`,
      x: { label: "size", values: Object.keys(sizes).map(Number) },
      y: { label: "formulas", values: counts.map(log10), tick: powerOfTen, steps: WHOLE_STEPS },
      exact: (index) => counts[index],
      style: "bars",
      colour: "mul",
    };
  },
});

export function plotsView(settings: Settings, signal: AbortSignal): Child[] {
  const { gates } = settings;
  return [
    introduction(
      "How formulas grow",
      "With products or powers, the shortest formula lengthens slowly and unevenly. The number of formulas grows about fourfold with each step of n.",
    ),
    toolbar(gateSwitch(gates, (set) => set !== "add,sub,mul,pow")),
    html(
      "div",
      { class: "panels of-plots" },
      plotPanel(fewestOnes(gates), settings, signal),
      !hasSub(gates) && plotPanel(ratio(gates), settings, signal),
      !hasSub(gates) && plotPanel(sizes(gates), settings, signal),
    ),
  ];
}
