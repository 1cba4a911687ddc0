import type {
  CountResult,
  EncodeAllResult,
  EstimateResult,
  Form,
  SampleResult,
  ShortestResult,
} from "../../../wasm/lib/operations/types.generated.ts";
import { record, type Settings } from "../address.ts";
import { escapeValue, get, type Json, type Refusal } from "../api.ts";
import { button, gateSwitch, toolbar, twoSwitch } from "../controls.ts";
import { type Child, facts, html, note } from "../dom.ts";
import { drawTree } from "../figures/tree.ts";
import { Formula } from "../formula/formula.ts";
import { formulaActions, typeset } from "../formula/typeset.ts";
import { brief, counted, longNumber, measure, rounded, scientific } from "../numbers.ts";
import { notice, PAST_THE_LIMIT, Panel } from "../panel.ts";

const FORMS: [Form, title: string, idea: string][] = [
  ["goodstein", "Goodstein", "Powers of two, exponents included."],
  ["tower", "Tower", "Prime powers, with each prime p as (p−1)+1."],
  ["horner", "Horner", "If odd, take off 1. If even, take out the twos."],
];

const LONGEST_WRITTEN_OUT = 30;

async function drawShortest(answer: Json<ShortestResult<string>>, two: string | undefined): Promise<Child[]> {
  const { n, ones, optimal, lowerBound } = answer;
  const formula = new Formula(answer.formula, two);
  const verdict = optimal
    ? html("span", { class: "badge proven" }, "proven shortest")
    : html("span", { class: "badge open" }, `best found; at least ${counted(lowerBound, "one")} are needed`);
  return [
    measure(ones, verdict),
    await typeset(
      formula,
      "main",
      n.length <= LONGEST_WRITTEN_OUT ? `${brief(n, LONGEST_WRITTEN_OUT).replaceAll(",", "{,}")}=` : "",
    ),
    drawTree(formula),
    formulaActions(formula),
  ];
}

function drawCount({ count, byRoot }: Json<CountResult>): Child[] {
  const share = (part: string): Child => (part.length <= 7 ? brief(part) : html("span", {}, "≈ ", rounded(part, 1)));
  const shares = facts({ Sums: share(byRoot.add), Products: share(byRoot.mul), Powers: share(byRoot.pow) });
  shares.title = "By the gate at the top of the tree";
  return [...longNumber(count), shares];
}

function drawEstimate({ estimate }: Json<EstimateResult>, refusal: Refusal): Child[] {
  const [mantissa, exponent] = estimate.replace("+", "").split("e");
  return [
    html("p", { class: "figure" }, "≈ ", scientific(mantissa, exponent)),
    notice("An estimate, not the exact count", refusal.message),
  ];
}

function randomPanel(n: string, { gates, two, seed = "1" }: Settings, signal: AbortSignal): Panel {
  const load = (seed: string): Panel =>
    panel.load(
      get(`/v1/sample/${n}`, { gates, two, seed }),
      async ({ formulas, exact }: Json<SampleResult<string>>) => {
        const formula = new Formula(formulas[0], two);
        const math = await typeset(formula);
        math.classList.add("long");
        const fairness = exact ? "Every formula is exactly as likely." : "Uniform up to floating-point error.";
        return [math, note(`${counted(formula.ones(), "one")}. ${fairness}`), formulaActions(formula)];
      },
    );
  const another = button("Another", () => {
    const seed = String(crypto.getRandomValues(new Uint32Array(1))[0]);
    record({ seed });
    load(seed);
  });
  another.classList.add("accented");
  const panel = new Panel("random", "One at random", signal, another);
  return load(seed);
}

async function drawEncodings(answer: Json<EncodeAllResult<string>>): Promise<Child[]> {
  const largest = Math.max(...FORMS.map(([form]) => answer[form]?.size ?? 0));
  const columns = FORMS.map(async ([form, title, idea]) => {
    const encoding = answer[form];
    const head = html("div", {}, html("h3", {}, title), note(idea));
    if (!encoding) return html("div", {}, head, notice(PAST_THE_LIMIT, answer.omitted?.[form] ?? ""));
    const formula = new Formula(encoding.formula, "x");
    const bar = html("span");
    bar.style.width = `${(100 * encoding.size) / largest}%`;

    return html(
      "div",
      {},
      head,
      measure(encoding.ones),
      html("div", { class: "bar" }, bar),
      await typeset(formula),
      formulaActions(formula),
    );
  });
  return [html("div", { class: "encodings" }, ...(await Promise.all(columns)))];
}

export function numberView(value: bigint, typed: string, settings: Settings, signal: AbortSignal): Child[] {
  const { gates, two } = settings;
  const digits = String(value);
  const n = digits.length <= LONGEST_WRITTEN_OUT ? digits : escapeValue(typed.trim());
  const count = new Panel("count", "How many formulas", signal);
  const estimate = (refusal: Refusal): void => {
    count.load(get(`/v1/estimate/${n}`, { gates }), (answer: Json<EstimateResult>) => drawEstimate(answer, refusal));
  };
  const panels = [
    new Panel("shortest", "The shortest formula", signal).load(
      get(`/v1/shortest/${n}`, { gates, two }),
      (answer: Json<ShortestResult<string>>) => drawShortest(answer, two),
    ),
    count.load(get(`/v1/count/${n}`, { gates }), drawCount, estimate),
    randomPanel(n, settings, signal),
    new Panel("encodings", "Three canonical encodings", signal, note("With all gates, and x for 1+1.")).load(
      get(`/v1/encode/${n}`, { two: "x" }),
      drawEncodings,
    ),
  ];
  return [
    toolbar(gateSwitch(gates), twoSwitch(two)),
    html("div", { class: "panels of-number" }, ...panels.map(({ element }) => element)),
  ];
}
