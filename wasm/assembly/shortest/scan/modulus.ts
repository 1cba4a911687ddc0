// Dismisses numbers by their quotient and remainder: ‖q·d + r‖ is at most the window's bound for q, plus the fewest
// ones that turn q into q·d + r by steps "times p, plus s". With subtraction, the same from q + 1.

import { closeScope, create, openScope } from "../../memory/heap";
import { List, newList, newView, View } from "../../memory/view";
import { NO_BOUND, quotient, reciprocalOf, Step } from "./step";
import { Window } from "./window";

@unmanaged
export class Modulus {
  window!: Window;
  divisor: i32 = 0;
  subtracts: bool = false;
  /** By remainder: the ones from q, and from q + 1. */
  costsUp!: View<u8>;
  costsDown!: View<u8>;

  /**
   * Keeps those of the numbers `start + offsets[i]` whose bound is at least `ones`, and returns how many they are.
   * Needs offsets below 2^24, which the window serves.
   */
  filter(start: u64, offsets: View<i32>, count: i32, ones: i32): i32 {
    const divisor = this.divisor;
    const reciprocal = reciprocalOf(divisor);
    const phase = i32(start % divisor);
    const bounds = this.window.boundsFrom(start / divisor);
    const costsUp = this.costsUp;
    const costsDown = this.costsDown;
    const subtracts = this.subtracts;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const offset = offsets[index];
      const q = quotient(offset + phase, reciprocal);
      const r = offset + phase - q * divisor;
      let bound = i32(bounds[q]) + i32(costsUp[r]);
      if (subtracts) bound = min(bound, i32(bounds[q + 1]) + i32(costsDown[r]));
      offsets[kept] = offset;
      kept += i32(bound >= ones);
    }
    return kept;
  }
}

/** Without subtraction, entry r leads to q·d + r. With it, entry i leads to q·d + i − d, as far as a window's margin. */
function costCount(divisor: i32, subtracts: bool): i32 {
  return subtracts ? 2 * divisor + 3 : divisor;
}

/** The costs of each divisor of d follow from those of the divisors with one prime less, by that prime's step. */
function fillCosts(costs: View<u8>, modulus: i32, steps: List<Step>, subtracts: bool): void {
  const divisors = newList<i32>();
  // Dividing a divisor by the prime of a step leads this many places back in the list.
  const strides = newView<i32>(steps.length);
  divisors.push(1);
  for (let index = 0; index < steps.length; index++) {
    const prime = steps.items[index].factor;
    strides[index] = divisors.length;
    for (let at = 0; modulus % (divisors.items[at] * prime) === 0; at++) divisors.push(divisors.items[at] * prime);
  }

  const tables = newView<View<u8>>(divisors.length);
  let bytes = 0;
  for (let at = 0; at < divisors.length - 1; at++) bytes += costCount(divisors.items[at], subtracts);
  let room = newView<u8>(bytes + 16);
  for (let at = 0; at < divisors.length; at++) {
    const divisor = divisors.items[at];
    const count = costCount(divisor, subtracts);
    const table = divisor === modulus ? costs : room;
    tables[at] = table;
    room = room.from(count);
    if (at === 0) for (let entry = 0; entry < count; entry++) table[entry] = u8(abs(entry - i32(subtracts)));
    else memory.fill(table.address, NO_BOUND, count);
    for (let index = 0; index < steps.length; index++) {
      const step = steps.items[index];
      if (divisor % step.factor === 0) step.lower(table, count, 0, tables[at - strides[index]]);
    }
  }
}

/** Needs a divisor from 2^6 to 2^18, made of the primes of the steps. */
export function newModulus(window: Window, steps: List<Step>, subtracts: bool): Modulus {
  const modulus = create<Modulus>();
  const divisor = i32(window.divisor);
  const costs = newView<u8>(costCount(divisor, subtracts) + 16);
  modulus.window = window;
  modulus.divisor = divisor;
  modulus.subtracts = subtracts;
  modulus.costsDown = costs;
  modulus.costsUp = costs.from(subtracts ? divisor : 0);
  openScope();
  fillCosts(costs, divisor, steps, subtracts);
  closeScope();
  return modulus;
}
