// Lists formulas from a rank on. Rank order is dictionary order on the numbers of the splits, read in
// preorder. So only the first formula needs big numbers, and each next one is an odometer's step.

import { Natural } from "../arithmetic/natural";
import { Tally } from "../counting/tally";
import { Builder, Formula, newBuilder } from "../family/builder";
import { create } from "../memory/heap";
import { DONE, progress } from "../memory/job";
import { newView, View } from "../memory/view";
import { newUnranker, Unranker } from "./unrank";

const NODES_PER_STEP = 64;

@unmanaged
export class Page {
  n: i32 = 0;
  unranker!: Unranker;
  builder!: Builder;
  /** The gates of the current formula in preorder: their values, and the numbers of their splits. */
  values!: View<i32>;
  choices!: View<i32>;
  /** The gates past these take their first split. */
  chosen: i32 = 0;
  started: bool = false;
}

/** Needs n within the tally's table, and offset below the count of formulas with this root. */
export function startPage(tally: Tally, n: i32, root: i32, offset: Natural): Page {
  const page = create<Page>();
  page.n = n;
  page.unranker = newUnranker(tally, n);
  page.builder = newBuilder(n);
  page.values = newView<i32>(n);
  page.choices = newView<i32>(n);

  const rank = tally.newNumber();
  const splits = tally.splits;
  splits.describe(n);
  rank.set(offset);
  if (splits.first(root) > 0) {
    rank.addMultiple(tally.table.count(n), 1);
    tally.addSplits(rank, splits.first(root), splits.total, -1);
  }
  page.unranker.push(n, rank);
  return page;
}

/** Unranks the page's first formula. */
export function stepPage(page: Page): f64 {
  for (let node = 0; node < NODES_PER_STEP && page.unranker.height > 0; node++) {
    page.choices[page.chosen++] = page.unranker.nextSplit();
  }
  return page.unranker.height === 0 ? DONE : progress(page.chosen, page.n);
}

/** Moves the last gate that has a later split on to it, and forgets the gates after that one. */
function turnOdometer(page: Page): void {
  const splits = page.unranker.tally.splits;
  for (; ; page.chosen--) {
    const later = page.choices[page.chosen - 1] + 1;
    splits.describe(page.values[page.chosen - 1]);
    if (later >= splits.sums && later === splits.total) continue;
    page.choices[page.chosen - 1] = later;
    return;
  }
}

/** Needs a finished `stepPage` and a formula left to give. The result lasts until the next call. */
export function nextFormula(page: Page): Formula {
  if (page.started) turnOdometer(page);
  page.started = true;
  const splits = page.unranker.tally.splits;
  const builder = page.builder;
  let node = 0;
  builder.begin(page.n);
  for (let value = builder.nextValue(); value > 0; value = builder.nextValue(), node++) {
    if (node >= page.chosen) page.choices[node] = 0;
    page.values[node] = value;
    splits.describe(value);
    builder.split(splits, page.choices[node]);
  }
  page.chosen = node;
  return builder.formula;
}
