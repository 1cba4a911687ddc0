import uPlot from "uplot";
import { html, isNarrow } from "../dom.ts";

export interface Chart {
  description: string;
  x: { label: string; values: number[]; isLogarithmic?: boolean };
  y: { label: string; values: number[]; tick?: (value: number) => string; steps?: number[] };
  /** The exact term at an index, for the readout. */
  exact(index: number): string;
  style: "dots" | "line" | "bars";
  colour: string;
  /** A curve to compare with. */
  guide?: { label: string; at(x: number): number };
}

const FONT = "12px system-ui, sans-serif";
export const WHOLE_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4];

/** A canvas cannot use the style sheet's colours, so each drawing looks them up. */
const themed = (name: string) => (): string => getComputedStyle(document.body).getPropertyValue(`--${name}`);

function axis(label: string): uPlot.Axis {
  const rule = { stroke: themed("line"), width: 1 };
  return {
    label,
    font: FONT,
    labelFont: FONT,
    labelSize: 20,
    stroke: themed("muted"),
    grid: rule,
    ticks: { show: false },
  };
}

function seriesOf({ style, colour, x }: Chart): uPlot.Series {
  const stroke = themed(colour);
  if (style === "line") return { stroke, width: 2, pxAlign: 0, points: { show: false } };
  if (style === "bars")
    return { stroke, fill: stroke, width: 0, paths: uPlot.paths.bars?.({ size: [0.6, 28] }), points: { show: false } };
  const size = x.values.length > 2000 ? 2.5 : x.values.length > 200 ? 4.5 : 7;
  return { stroke, paths: () => null, points: { show: true, size, width: 0, fill: stroke } };
}

function optionsOf(chart: Chart, width: number): uPlot.Options {
  const { x, y, guide, style } = chart;
  const padding = style === "bars" ? 1.5 : 0;
  const powersOfTen = (_: uPlot, ticks: number[]) => ticks.map((tick) => (Math.log10(tick) % 1 === 0 ? tick : null));
  const { tick } = y;
  return {
    width,
    height: isNarrow() ? 250 : 300,
    cursor: { y: false },
    padding: [8, 24, 0, 0],
    scales: {
      x: {
        time: false,
        distr: x.isLogarithmic ? 3 : 1,
        range: (_, least, most) =>
          x.values.length === 1 ? [x.values[0] - 5, x.values[0] + 5] : [least - padding, most + padding],
      },
      // A bar of one formula has the logarithm 0, and must still show.
      y: style === "bars" ? { range: (_, _least, most) => [-0.04 * most - 0.1, 1.05 * most + 0.1] } : {},
    },
    axes: [
      {
        ...axis(x.label),
        size: 24,
        ...(x.isLogarithmic
          ? { filter: powersOfTen, grid: { ...axis("").grid, filter: powersOfTen } }
          : { incrs: WHOLE_STEPS }),
      },
      {
        ...axis(y.label),
        size: (y.values.at(-1) ?? 0) >= 1000 ? 60 : tick ? 48 : 36,
        ...(y.steps && { incrs: y.steps }),
        ...(tick && { values: (_, ticks) => ticks.map(tick) }),
      },
    ],
    series: [
      { label: x.label, value: (_, value) => value ?? "–" },
      {
        label: y.label,
        value: (_plot, _value, _series, index) => (index === null ? "–" : chart.exact(index)),
        ...seriesOf(chart),
        ...(style === "bars" && { fillTo: (plot) => plot.scales.y.min ?? 0 }),
      },
      ...(guide
        ? [
            {
              label: guide.label,
              value: (_: uPlot, value: number | null) => (value === null ? "–" : Number(value.toFixed(2))),
              stroke: themed("muted"),
              dash: [5, 5],
              points: { show: false },
            },
          ]
        : []),
    ],
  };
}

/** Draws once the figure has a width, and follows its width and the colour scheme until `signal` is aborted. */
export function drawChart(chart: Chart, signal: AbortSignal): HTMLElement {
  const figure = html("figure", { class: "chart", role: "img", "aria-label": chart.description });
  const { x, y, guide } = chart;
  const data: uPlot.AlignedData = [x.values, y.values, ...(guide ? [x.values.map(guide.at)] : [])];
  let plot: uPlot | undefined;
  const observer = new ResizeObserver(() => {
    const width = figure.clientWidth;
    plot ??= new uPlot(optionsOf(chart, width), data, figure);
    if (plot.width !== width) plot.setSize({ width, height: plot.height });
  });
  observer.observe(figure);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => plot?.redraw(), { signal });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    plot?.destroy();
  });
  return figure;
}
