// The least n that needs k ones, a page at a time, each with a shortest formula.

import type { SequenceResult, ShortestResult } from "../../../wasm/lib/operations/types.generated.ts";
import type { Settings } from "../address.ts";
import { exploring, record } from "../address.ts";
import type { Json } from "../api.ts";
import { about, ask, get } from "../api.ts";
import { gateSwitch, introduction, numeralSwitch, pager, toolbar, twoSwitch } from "../controls.ts";
import type { Child } from "../dom.ts";
import { html, note, table } from "../dom.ts";
import { Formula } from "../formula/formula.ts";
import { typeset } from "../formula/typeset.ts";
import { brief } from "../numbers.ts";
import { Panel } from "../panel.ts";

const ROWS_A_PAGE = 12;
const MOST_PLAIN_ONES = 10;
const THE_END = "This server goes no further. The command line does, on all cores.";
const SEQUENCES: Record<string, string> = { "add,mul": "A005520", "add,sub,mul": "A255641", "add,mul,pow": "A003037" };

async function drawRecord(n: string, ones: number, settings: Settings, signal: AbortSignal): Promise<Child[]> {
  const { formula } = await ask<Json<ShortestResult<string>>>(
    about("/v1/shortest", n, { gates: settings.gates }),
    signal,
  );
  return [
    String(ones),
    html("a", { href: exploring(n) }, brief(n)),
    await typeset(new Formula(formula, settings, MOST_PLAIN_ONES), "main"),
  ];
}

export function recordsView(settings: Settings, signal: AbortSignal): Child[] {
  const { gates, two, numerals } = settings;
  const name = SEQUENCES[gates ?? "add,mul,pow"];
  const panel = new Panel("records", "The least n that needs so many ones", signal, name && note(`OEIS ${name}`));
  const load = (skipped = "0"): Panel => {
    const offset = /^\d{1,3}$/.test(skipped) ? Number(skipped) : 0;
    const turn = (offset: string | undefined): void => {
      record({ offset });
      load(offset);
    };
    const turning = (hasNext: boolean): Child => pager("records", BigInt(offset), BigInt(ROWS_A_PAGE), hasNext, turn);
    const loadTo = (last: number, hasNext: boolean): Panel =>
      panel.load(
        get("/v1/sequence/first", { gates, from: `${offset + 1}`, to: `${last}` }),
        async ({ terms }: Json<SequenceResult>, shown) => {
          const rows = await Promise.all(
            terms.map((n, index) => drawRecord(String(n), offset + index + 1, settings, shown)),
          );
          const end = !hasNext && note(THE_END);
          return [table(["Ones", "n", "A shortest formula"], rows), end, turning(hasNext)];
        },
        ({ limit }) => {
          if (limit > offset && limit < last) loadTo(limit, false);
          else panel.show(() => [note(THE_END), turning(false)]);
        },
      );
    return loadTo(offset + ROWS_A_PAGE, true);
  };
  return [
    introduction(
      "The hardest numbers",
      "Each is the first number that cannot be built with fewer ones. Every number before it was checked.",
    ),
    toolbar(
      gateSwitch(gates, (set) => set !== "add" && set !== "add,sub,mul,pow", { offset: undefined }),
      twoSwitch(two),
      numeralSwitch(numerals),
    ),
    html("div", { class: "panels" }, load(settings.offset).element),
  ];
}
