// Decides whether one large number has a formula within a budget of ones, by trying every root. Each
// shortcut is a proof, so "no" is a theorem; docs/SHORTEST.md has the arguments.
//
// The search runs a slice of work at a time. When a slice ends it unwinds, and the next one starts again
// from the top, passing over what the memo shows to be done.

import { Family, has, MUL, POW, Token } from "../family/family";
import { create } from "../memory/heap";
import { List, newList, View } from "../memory/view";
import { fewestOnesFrom, largestWith } from "./bounds";
import { CheapSet } from "./cheap";
import { Divisors, newDivisors } from "./divisors";
import { LowDefect } from "./low-defect";
import { Memo, newMemo } from "./memo";
import { exactRoot, largestExponent } from "./powers";
import { newSummands, Summands } from "./summands";
import { OnesTable } from "./table";

export enum Verdict {
  /** The slice ended first. */
  Undecided = 0,
  Fits = 1,
  DoesNotFit = 2,
  /** The budget allows summands that the tables do not list. */
  OutOfReach = 3,
}

/** The table must reach this far, for the summands of + and *. */
const SUMMAND_REACH = 1 << 16;
/** A unit of work is about one look-up. */
const WORK_PER_PROBE = 20;
const WORK_PER_NODE = 150;
const WORK_PER_ROOT = 15;

@unmanaged
export class Search {
  family: Family = 0;
  ones!: View<u8>;
  /** Numbers below this are looked up. */
  tabled: u64 = 0;
  memo!: Memo;
  divisors!: Divisors;
  summands!: Summands;
  /** Without ^, if there is one. */
  lowDefect: LowDefect | null = null;
  /** With ^. */
  cheap!: CheapSet;
  /** The formula found, in postfix order: tabled numbers, and negated gates. */
  plan!: List<i32>;
  work: i64 = 0;
  stop: i64 = 0;
  outOfReach: bool = false;

  /**
   * Appends a formula of at most `budget` ones to the plan, if there is one. The caller has shown that no
   * such formula is a sum with a summand numbered below `firstTerm`.
   */
  fits(value: u64, budget: i32, firstTerm: i32): bool {
    if (value < this.tabled) {
      if (i32(this.ones[i32(value)]) > budget) return false;
      this.plan.push(i32(value));
      return true;
    }
    return !this.excludes(value, budget) && this.expand(value, budget, firstTerm);
  }

  @inline
  private excludes(value: u64, budget: i32): bool {
    if (has(this.family, POW)) return budget <= this.cheap.level && (budget <= 0 || !this.cheap.has(value, budget));
    const lowDefect = this.lowDefect;
    return largestWith(budget) < value || (lowDefect !== null && lowDefect.excludes(value, budget));
  }

  private expand(value: u64, budget: i32, firstTerm: i32): bool {
    this.work += WORK_PER_PROBE;
    if (this.memo.boundOf(value) > budget || this.isHalted) return false;
    this.work += WORK_PER_NODE;
    if (has(this.family, MUL) && this.fitsAsProduct(value, budget)) return true;
    if (has(this.family, POW)) {
      if (this.fitsAsPower(value, budget) || this.fitsAsAnySum(value, budget, firstTerm)) return true;
    } else if (this.fitsAsSmallSum(value, budget, firstTerm)) return true;
    if (!this.isHalted) this.memo.record(value, budget + 1);
    return false;
  }

  @inline
  get isHalted(): bool {
    return this.work >= this.stop;
  }

  /** Finds the fewest ones of `first`, and gives `second` the rest. */
  private fitsAsPair(first: u64, second: u64, gate: Token, budget: i32): bool {
    const start = this.plan.length;
    let cost = first < this.tabled ? i32(this.ones[i32(first)]) : has(this.family, POW) ? 1 : fewestOnesFrom(first);
    for (; !this.isHalted && this.mayFit(second, budget - cost); cost++) {
      if (!this.fits(first, cost, 0)) continue;
      if (this.fits(second, budget - cost, 0)) return this.close(gate);
      break;
    }
    this.plan.length = start;
    return false;
  }

  private mayFit(value: u64, budget: i32): bool {
    return value < this.tabled ? i32(this.ones[i32(value)]) <= budget : !this.excludes(value, budget);
  }

  private close(gate: Token): bool {
    this.plan.push(-gate);
    return true;
  }

  private fitsAsProduct(value: u64, budget: i32): bool {
    const stack = this.divisors.stack;
    const start = stack.length;
    this.work += this.divisors.push(value);
    let found = false;
    for (let index = start, end = stack.length; index < end && !found; index++) {
      const factor = stack.items[index];
      if (factor >= this.tabled) found = this.fitsAsPair(factor, value / factor, Token.Mul, budget);
      else if (this.fits(value / factor, budget - this.ones[i32(factor)], 0)) {
        this.plan.push(i32(factor));
        found = this.close(Token.Mul);
      }
    }
    stack.length = start;
    return found;
  }

  private fitsAsPower(value: u64, budget: i32): bool {
    for (let exponent = largestExponent(value); exponent >= 2; exponent--) {
      this.work += WORK_PER_ROOT;
      const base = exactRoot(value, exponent);
      if (base !== 0 && this.fitsAsPair(base, exponent, Token.Pow, budget)) return true;
    }
    return false;
  }

  /** Without ^: the smallest term leaves at least half of the value, and so gets few of the ones. Terms are numbered by cost. */
  private fitsAsSmallSum(value: u64, budget: i32, firstTerm: i32): bool {
    if (firstTerm <= 1 && this.fits(value - 1, budget - 1, 1)) {
      this.plan.push(1);
      return this.close(Token.Add);
    }
    // 2, 3, 4 and 5 are sums of ones, so the summands after 1 cost at least 5.
    for (let cost = max(firstTerm, 5); largestWith(budget - cost) >= value / 2; cost++) {
      if (largestWith(cost) >= u64(SUMMAND_REACH)) return this.giveUp();
      const terms = this.summands.withCost(cost, SUMMAND_REACH);
      this.work += terms.length;
      for (let index = 0; index < terms.length && u64(terms.items[index]) < value; index++) {
        if (!this.fits(value - terms.items[index], budget - cost, cost)) continue;
        this.plan.push(terms.items[index]);
        return this.close(Token.Add);
      }
    }
    return false;
  }

  /** With ^: the cheapest term has at most half of the ones. Terms are numbered as in the cheap set. */
  private fitsAsAnySum(value: u64, budget: i32, firstTerm: i32): bool {
    const cheap = this.cheap;
    for (let cost = 1; 2 * cost <= budget && !this.isHalted; cost++) {
      if (cost > cheap.level) return this.giveUp();
      const end = cheap.starts[cost + 1];
      const start = max(firstTerm, cheap.summandStarts[cost]);
      const mustBeCheap = budget - cost <= cheap.level;
      this.work += max(0, end - start);
      for (let index = start; index < end; index++) {
        const term = cheap.values[index];
        // Both tests at once: whether a term is small enough is a coin toss, but nearly none is marked.
        if (!(i32(term < value) & (i32(cheap.isMarked(value - term)) | i32(!mustBeCheap)))) continue;
        if (!this.fits(value - term, budget - cost, index)) continue;
        // The term is known to fit, so it is written out even if the slice ends meanwhile.
        const stop = this.stop;
        this.stop = i64.MAX_VALUE;
        this.fits(term, cost, 0);
        this.stop = stop;
        return this.close(Token.Add);
      }
    }
    return false;
  }

  private giveUp(): bool {
    this.outOfReach = true;
    this.stop = 0;
    return false;
  }
}

/**
 * Looks up the numbers below `tabled`, from 256 on. The table reaches that far, and `SUMMAND_REACH`. With ^,
 * `aid` is a cheap set; without, a low-defect filter or 0. Its cap is at least every number that will be asked.
 */
export function newSearch(table: OnesTable, tabled: i32, aid: usize, memoBits: i32): Search {
  const search = create<Search>();
  search.family = table.family;
  search.ones = table.ones;
  search.tabled = tabled;
  search.memo = newMemo(memoBits);
  search.divisors = newDivisors(table.ones, tabled, memoBits - 2);
  search.summands = newSummands(table.family, table.ones);
  search.plan = newList<i32>();
  if (has(table.family, POW)) search.cheap = changetype<CheapSet>(aid);
  else search.lowDefect = changetype<LowDefect | null>(aid);
  return search;
}

/** Works on whether n fits in 1 ≤ budget < 255 ones, for about so much work. */
export function stepSearch(search: Search, n: u64, budget: i32, work: f64): Verdict {
  search.plan.length = 0;
  search.outOfReach = false;
  search.work = 0;
  search.stop = i64(work);
  if (search.fits(n, budget, 0)) return Verdict.Fits;
  return search.outOfReach ? Verdict.OutOfReach : search.isHalted ? Verdict.Undecided : Verdict.DoesNotFit;
}

/** The work of the last step. */
export function searchWork(search: Search): f64 {
  return f64(search.work);
}

export function searchPlan(search: Search): List<i32> {
  return search.plan;
}

export function planItems(plan: List<i32>): View<i32> {
  return plan.items;
}

export function planLength(plan: List<i32>): i32 {
  return plan.length;
}
