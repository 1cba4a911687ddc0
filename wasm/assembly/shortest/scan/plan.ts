// Chooses the windows and moduli of a scan. Any choice gives the same answers; a good one gives them sooner.
//
// Picture a shortest formula as a walk down from n that divides by each prime with a fixed chance. The share of a
// divisor d is the chance that the walk passes n div d. A window costs 1/d for each number, so it is made where
// share · d is large enough. The moduli are the windows that most walks meet first.

import { create } from "../../memory/heap";
import { newPool, Pool } from "../../memory/pool";
import { List, newList, newView, newZeros, View, viewAt } from "../../memory/view";
import { usefulness, usefulPrimes } from "./factors";
import { newStep, Step } from "./step";
import { MARGIN, Source, Window } from "./window";

/** The moduli for every number, which are multiples of 8. Each in turn left the fewest of a sample. */
const MASKED = viewAt<i32>(memory.data<i32>([4320, 4536, 15552, 12600, 14256, 9360, 10584, 12240]));
const MASKED_COUNT = 8;
const LARGEST_MASKED: u64 = 1 << 14;
const MOST_MODULI = 128;
const LARGEST_MODULUS = 1 << 16;
/** Setting up a modulus pays over about this many numbers. */
const NUMBERS_PER_MODULUS = 2e6;

const RAREST_PRIME = 150;
const CHANCE_OF_TWO = 0.37;
const CHANCE_OF_THREE = 0.3;
/** The least share · d of a window, and of the walks along a step into it. */
const WINDOW_WORTH = 32;
const STEP_WORTH = 0.2;
/** Divisors with a smaller share are left out of a scan of 10^10 numbers. A shorter one leaves out more. */
const LEAST_SHARE = 2e-4;

@unmanaged
class Divisor extends Window {
  share: f64 = 0;
  /** The part of the share that has met no window before. */
  fresh: f64 = 0;
  isWindow: bool = false;
  /** Its window is always a part of the table. */
  isTabled: bool = false;

  /** No multiple of it is wanted, as a source or for masks. */
  @inline
  get isLast(): bool {
    return this.isTabled && 2 * this.divisor > LARGEST_MASKED;
  }
}

@unmanaged
export class Plan {
  steps!: List<Step>;
  /** By rising divisor. */
  windows!: List<Window>;
  /** In the order of their use. The first `masked` are for every number. */
  moduli!: List<Window>;
  masked: i32 = 0;
}

function isMasked(divisor: u64): bool {
  for (let index = 0; index < MASKED_COUNT; index++) if (divisor === u64(MASKED[index])) return true;
  return false;
}

function chancesOf(ones: View<u8>, primes: List<i32>): View<f64> {
  const chances = newView<f64>(primes.length);
  let total = 0.0;
  for (let index = 2; index < primes.length; index++) total += chances[index] = usefulness(ones, primes.items[index]);
  for (let index = 2; index < primes.length; index++) chances[index] *= (1 - CHANCE_OF_TWO - CHANCE_OF_THREE) / total;
  chances[0] = CHANCE_OF_TWO;
  chances[1] = CHANCE_OF_THREE;
  return chances;
}

function addSource(pool: Pool, window: Window, step: Step, from: Window): void {
  const source = pool.take<Source>();
  source.step = step;
  source.window = from;
  source.next = window.sources;
  window.sources = source;
}

/** Rising. Each prime has a place in the list so far, and the least product of a prime and its place comes next. */
function listDivisors(steps: List<Step>, chances: View<f64>, top: u64, tabled: u64, leastShare: f64): List<Divisor> {
  const pool = newPool();
  const divisors = newList<Divisor>(1024);
  const places = newZeros<i32>(steps.length);
  const products = newView<u64>(steps.length);
  divisors.push(pool.take<Divisor>());
  divisors.items[0].divisor = 1;
  divisors.items[0].share = 1;
  while (true) {
    let next = u64.MAX_VALUE;
    for (let index = 0; index < steps.length; index++) {
      while (places[index] < divisors.length && divisors.items[places[index]].isLast) places[index]++;
      const isSpent = places[index] === divisors.length;
      products[index] = isSpent ? u64.MAX_VALUE : divisors.items[places[index]].divisor * steps.items[index].factor;
      next = min(next, products[index]);
    }
    if (next === u64.MAX_VALUE) return divisors;

    let share = 0.0;
    let fresh = 0.0;
    // Every window needs a way down to the table.
    let isNeeded = isMasked(next);
    for (let index = 0; index < steps.length; index++) {
      if (products[index] !== next) continue;
      const above = divisors.items[places[index]++];
      share += above.share * chances[index];
      if (!above.isWindow) fresh += above.share * chances[index];
      else if (!above.isTabled && (index === 0 || (index === 1 && above.share >= leastShare))) isNeeded = true;
    }
    if (!isNeeded && share < leastShare) continue;

    const divisor = pool.take<Divisor>();
    divisor.divisor = next;
    divisor.share = share;
    divisor.fresh = fresh;
    divisor.isWindow = isNeeded || share * f64(next) >= WINDOW_WORTH;
    divisor.isTabled = divisor.isWindow && top / next + MARGIN < tabled;
    divisors.push(divisor);
    for (let index = 0; divisor.isWindow && index < steps.length; index++) {
      if (products[index] !== next) continue;
      const above = divisors.items[places[index] - 1];
      const isWorthIt = index < 2 || above.share * chances[index] * f64(above.divisor) >= STEP_WORTH;
      if (above.isWindow && !above.isTabled && isWorthIt) addSource(pool, above, steps.items[index], divisor);
    }
  }
}

function withoutTwosAndThrees(divisor: u64): u64 {
  let rest = divisor >> ctz(divisor);
  while (rest % 3 === 0) rest /= 3;
  return rest;
}

/** Moduli that differ only in twos and threes dismiss much the same numbers, so each one makes the others count less. */
function chooseModuli(plan: Plan, most: i32): void {
  const windows = changetype<List<Divisor>>(plan.windows);
  let count = 0;
  while (count < windows.length && windows.items[count].divisor <= u64(LARGEST_MODULUS)) count++;
  const relatives = newZeros<i32>(LARGEST_MODULUS + 1);
  const kinds = newView<i32>(count);
  for (let index = 0; index < count; index++) kinds[index] = i32(withoutTwosAndThrees(windows.items[index].divisor));
  while (plan.moduli.length < most) {
    let best = -1;
    let bestWorth = 0.0;
    for (let index = 0; index < count; index++) {
      const window = windows.items[index];
      const isDue = plan.masked < MASKED_COUNT && window.divisor === u64(MASKED[plan.masked]);
      const worth = isDue ? Infinity : window.fresh / (1 + relatives[kinds[index]]);
      if (worth <= bestWorth) continue;
      best = index;
      bestWorth = worth;
    }
    if (best < 0) return;
    if (bestWorth === Infinity) plan.masked++;
    plan.moduli.push(windows.items[best]);
    windows.items[best].fresh = 0;
    relatives[kinds[best]]++;
  }
}

/** For `length` numbers up to `top`. */
export function newPlan(ones: View<u8>, tabled: u64, subtracts: bool, top: u64, length: u64): Plan {
  const plan = create<Plan>();
  const primes = usefulPrimes(ones, RAREST_PRIME);
  plan.steps = newList<Step>();
  plan.windows = newList<Window>(1024);
  plan.moduli = newList<Window>(MOST_MODULI);
  for (let index = 0; index < primes.length; index++) plan.steps.push(newStep(ones, primes.items[index], subtracts));

  const leastShare = LEAST_SHARE * sqrt(sqrt(max(1, 1e10 / f64(length))));
  const divisors = listDivisors(plan.steps, chancesOf(ones, primes), top, tabled, leastShare);
  let bytes = 0;
  for (let index = 0; index < divisors.length; index++) {
    const divisor = divisors.items[index];
    if (divisor.isWindow) plan.windows.push(divisor);
    if (divisor.isWindow && !divisor.isTabled) bytes += divisor.bytesFor(length);
  }
  let room = newView<u8>(bytes);
  for (let index = 0; index < plan.windows.length; index++) {
    const window = changetype<Divisor>(plan.windows.items[index]);
    window.room = room;
    if (!window.isTabled) room = room.from(window.bytesFor(length));
  }
  chooseModuli(plan, i32(min<f64>(MOST_MODULI, MASKED_COUNT + f64(length) / NUMBERS_PER_MODULUS)));
  return plan;
}
