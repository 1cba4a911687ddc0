// Writes sampled formulas. Postfix read backwards is gate, right, left, so a formula is written from its
// end, with only the left operands left waiting.

import { Formula } from "../family/builder";
import { ANY_ROOT, has, LOPSIDED, longestFormula, Token } from "../family/family";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";
import { Catalog, LARGEST_CATALOGED, newCatalog } from "./catalog";
import { newSplitter, Splitter } from "./splitter";
import { Weights } from "./weights";

@unmanaged
export class Sampler {
  n: i32 = 0;
  root: i32 = 0;
  splitter!: Splitter;
  catalog!: Catalog;
  pending!: View<i32>;
  formula!: Formula;
  end!: View<u8>;

  /** Writes a formula so that it ends before `end`, and returns its start. Spoils the 16 bytes before that. */
  write(value: i32, end: View<u8>): View<u8> {
    const splitter = this.splitter;
    const pending = this.pending;
    const mirrorMask = has(splitter.weights.family, LOPSIDED) ? 0 : 1;
    let at = end;
    let height = 0;
    let current = value;
    while (true) {
      if (current <= LARGEST_CATALOGED) {
        at = this.catalog.draw(current, splitter.random, at);
        if (height === 0) return at;
        current = pending[--height];
        continue;
      }
      at = at.from(-1);
      const bits = splitter.random.next();
      const smaller = splitter.drawSummand(current, bits);
      if (smaller > 0) {
        // The lowest bit is no part of the draw, so it can choose the side.
        const right = select(current - smaller, smaller, i32(bits) & mirrorMask);
        at[0] = u8(Token.Add);
        pending[height++] = current - right;
        current = right;
      } else {
        const index = splitter.drawSplit(current, ANY_ROOT);
        at[0] = u8(splitter.splits.gate(index));
        pending[height++] = splitter.splits.left(index);
        current = splitter.splits.right(index);
      }
    }
  }
}

/**
 * Needs n within the weights, and a formula of n with this root to exist.
 * Tests widen `margin` to force exact arithmetic; otherwise it is 0.
 */
export function startSamples(weights: Weights, n: i32, root: i32, seed: u64, margin: f64): Sampler {
  const sampler = create<Sampler>();
  const room = longestFormula(n) + 16;
  sampler.n = n;
  sampler.root = root;
  sampler.splitter = newSplitter(weights, n, seed, margin);
  sampler.catalog = newCatalog(sampler.splitter.splits);
  sampler.pending = newView<i32>(n);
  sampler.formula = create<Formula>();
  sampler.end = newView<u8>(room).from(room);
  return sampler;
}

/** The result lasts until the next call. */
export function nextSample(sampler: Sampler): Formula {
  const end = sampler.end;
  let start: View<u8>;
  if (sampler.root === ANY_ROOT) {
    start = sampler.write(sampler.n, end);
  } else {
    const splits = sampler.splitter.splits;
    const index = sampler.splitter.drawSplit(sampler.n, sampler.root);
    const left = splits.left(index);
    end[-1] = u8(sampler.root);
    start = sampler.write(left, sampler.write(splits.right(index), end.from(-1)));
  }
  sampler.formula.bytes = start;
  sampler.formula.size = i32(end.address - start.address);
  return sampler.formula;
}
