import { change, type Settings } from "./address.ts";
import { type Call, curlLine } from "./api.ts";
import { actions, byId, type Child, html } from "./dom.ts";

const CONFIRMATION_MS = 1500;
const LONGEST_SHOWN_CURL = 400;

export function button(label: string, act: () => void, id?: string): HTMLButtonElement {
  const element = html("button", { type: "button", id }, label);
  element.addEventListener("click", act);
  return element;
}

export function copyButton(label: string, text: () => string): HTMLButtonElement {
  const element = button(label, async () => {
    let outcome = "Copied";
    try {
      await navigator.clipboard.writeText(text());
    } catch {
      outcome = "Not allowed";
    }
    element.style.minWidth = `${element.offsetWidth}px`;
    element.textContent = byId("announcer").textContent = outcome;
    setTimeout(() => {
      element.textContent = label;
      byId("announcer").textContent = "";
    }, CONFIRMATION_MS);
  });
  return element;
}

export function curlBar(call: Call): HTMLElement {
  const line = curlLine(call);
  const shown = line.length > LONGEST_SHOWN_CURL ? `${line.slice(0, LONGEST_SHOWN_CURL)}…` : line;
  return html(
    "div",
    { class: "curl" },
    html("code", { title: shown }, shown),
    copyButton("Copy curl", () => line),
  );
}

export function toggle(id: string, label: Child, isOn: boolean, set: (isOn: boolean) => void): HTMLElement {
  const input = html("input", { type: "checkbox", id, checked: isOn });
  input.addEventListener("change", () => set(input.checked));
  return html("label", { class: "toggle" }, input, label);
}

/** One of a few values, side by side. Each is a value with its label, and perhaps a spoken one. */
export function segments(
  name: string,
  legend: string,
  options: string[][],
  chosen: string,
  choose: (value: string) => void,
): HTMLElement {
  const labels = options.map(([value, label = value, spoken]) => {
    const input = html("input", {
      type: "radio",
      name,
      value,
      id: `${name}-${value}`,
      checked: value === chosen,
      "aria-label": spoken,
    });
    input.addEventListener("change", () => choose(value));
    return html("label", { title: spoken }, input, html("span", {}, label));
  });
  return html(
    "div",
    { class: `segments ${name}`, role: "radiogroup", "aria-label": legend },
    html("span", {}, legend),
    html("div", {}, ...labels),
  );
}

const ALL_GATES = "add,mul,pow";
const GATE_SETS = [
  ["add", "+", "Sums only"],
  ["add,mul", "+ ×", "Sums and products"],
  ["add,pow", "+ ^", "Sums and powers"],
  [ALL_GATES, "+ × ^", "Sums, products and powers"],
  ["add,sub,mul", "+ − ×", "Sums, differences and products"],
  ["add,sub,mul,pow", "+ − × ^", "Sums, differences, products and powers"],
];

export const hasSub = (gates: string | undefined): boolean => gates?.includes("sub") ?? false;

/** `stale` clears the settings that mean something else under other gates. */
export function gateSwitch(
  gates = ALL_GATES,
  isOffered = (_: string): boolean => true,
  stale: Settings = {},
): HTMLElement {
  return segments(
    "gates",
    "Gates",
    GATE_SETS.filter(([set]) => isOffered(set)),
    gates,
    (value) => change({ ...stale, gates: value === ALL_GATES ? undefined : value }),
  );
}

export function twoSwitch(two: string | undefined): HTMLElement {
  return toggle("two", "x for 1+1", two === "x", (isOn) => change({ two: isOn ? "x" : "1+1" }));
}

export function numeralSwitch(numerals = ""): HTMLElement {
  const options = [
    ["", "if long"],
    ["true", "always"],
    ["false", "never"],
  ];
  return segments("numerals", "Numerals", options, numerals, (value) => change({ numerals: value || undefined }));
}

export function toolbar(...controls: Child[]): HTMLElement {
  return html(
    "div",
    { class: "toolbar" },
    ...controls,
    copyButton("Copy link", () => location.href),
  );
}

export function introduction(title: string, ...lead: Child[]): HTMLElement {
  return html("header", { class: "introduction" }, html("h1", {}, title), html("p", { class: "lead" }, ...lead));
}

/** Buttons to the page before and after, where there is one. `turn` gets the new offset, or undefined for the first page. */
export function pager(
  id: string,
  offset: bigint,
  step: bigint,
  hasNext: boolean,
  turn: (offset: string | undefined) => void,
  ...more: Child[]
): Child {
  const to = (label: string, target: bigint): HTMLElement =>
    button(label, () => turn(target > 0n ? String(target) : undefined), `${label}-${id}`);
  return (
    (offset > 0n || hasNext) &&
    actions(...more, offset > 0n && to("Previous", offset - step), hasNext && to("Next", offset + step))
  );
}
