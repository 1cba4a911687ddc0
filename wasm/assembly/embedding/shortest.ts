// A small n is read off the table. For a large one the search is asked for one more 1 at a time, and since
// each of its refusals is a proof, the first formula that it finds is a shortest one.

import { ANY_ROOT, Family, has, LOPSIDED, longestFormula, MUL, POW, Token } from "../family/family";
import { DONE } from "../memory/job";
import { List, newList, newView } from "../memory/view";
import { startCheapSet, stepCheapSet } from "../shortest/cheap";
import { Lookup, newLookup, shortestFormula } from "../shortest/lookup";
import { lowDefectResult, startLowDefect, stepLowDefect } from "../shortest/low-defect";
import { newSearch, Search, stepSearch, Verdict } from "../shortest/search";
import { OnesTable, onesTableResult, startOnesTable, stepOnesTable } from "../shortest/table";
import { begin, give, isFamily, MIB, Refusal } from "./call";

const LARGEST_SUM = 10_000_000;
const LARGEST_WITH_POWERS: i64 = (1 << 30) - 1;
const SMALL_TABLE = 1 << 16;
/** With + and *, from here on a longer table and the low-defect filter pay for themselves in one search. */
const FIRST_FILTERED: i64 = 1 << 44;
const LONG_TABLE = 1 << 22;
const FILTER_HEIGHT: f64 = 5;
const FILTER_BITS = 17;
const MEMO_BITS = 16;
const MOST_ONES = 254;
const ALL_WORK: f64 = 1e18;

/** With + alone all formulas tie. */
function giveSumOfOnes(n: i32): i32 {
  const size = longestFormula(n);
  const text = newView<u8>(size);
  for (let at = 0; at < size; at++) text[at] = u8(at > 0 && at % 2 === 0 ? Token.Add : Token.One);
  return give(text, size);
}

function buildTable(gates: Family, n: i32): OnesTable {
  const job = startOnesTable(gates, n);
  while (stepOnesTable(job) !== DONE);
  return onesTableResult(job);
}

/** A cheap set with ^, and without it the filter or none. */
function buildAid(table: OnesTable, n: i64): usize {
  if (has(table.family, POW)) {
    const set = startCheapSet(table.family, LARGEST_WITH_POWERS, has(table.family, MUL) ? 18 : 20);
    while (stepCheapSet(set) !== DONE);
    return changetype<usize>(set);
  }
  if (n < FIRST_FILTERED) return 0;
  const job = startLowDefect(table, n, FILTER_HEIGHT, FILTER_BITS);
  while (stepLowDefect(job) !== DONE);
  return changetype<usize>(lowDefectResult(job));
}

function findsFewest(search: Search, n: i64): bool {
  let verdict = Verdict.DoesNotFit;
  for (let ones = 1; ones <= MOST_ONES && verdict === Verdict.DoesNotFit; ones++) {
    verdict = stepSearch(search, n, ones, ALL_WORK);
  }
  return verdict === Verdict.Fits;
}

function givePlan(plan: List<i32>, lookup: Lookup): i32 {
  const text = newList<u8>(longestFormula(MOST_ONES));
  for (let index = 0; index < plan.length; index++) {
    const item = plan.items[index];
    if (item < 0) {
      text.push(u8(-item));
      continue;
    }
    const part = shortestFormula(lookup, item, ANY_ROOT);
    for (let at = 0; at < part.size; at++) text.push(part.bytes[at]);
  }
  return give(text.items, text.length);
}

/** A formula of n that is proven to have the fewest ones, in postfix. */
export function shortest(gates: Family, n: i64): i32 {
  if (!isFamily(gates) || has(gates, LOPSIDED) || n < 1) return Refusal.InvalidInput;
  if (gates === 0) {
    if (n > LARGEST_SUM) return Refusal.LimitExceeded;
    return begin(MIB + 2 * n) ? giveSumOfOnes(i32(n)) : Refusal.OutOfMemory;
  }
  if (has(gates, POW) && n > LARGEST_WITH_POWERS) return Refusal.LimitExceeded;
  if (!begin(n < SMALL_TABLE ? 2 * MIB : 48 * MIB)) return Refusal.OutOfMemory;
  if (n < SMALL_TABLE) {
    const formula = shortestFormula(newLookup(buildTable(gates, i32(n))), i32(n), ANY_ROOT);
    return give(formula.bytes, formula.size);
  }
  const tabled = n < FIRST_FILTERED ? SMALL_TABLE : LONG_TABLE;
  const table = buildTable(gates, tabled);
  const search = newSearch(table, tabled, buildAid(table, n), MEMO_BITS);
  return findsFewest(search, n) ? givePlan(search.plan, newLookup(table)) : Refusal.LimitExceeded;
}
