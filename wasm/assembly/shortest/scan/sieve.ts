// Passes a range of numbers through the moduli, and lists those for which none gave a formula below a threshold.

import { create } from "../../memory/heap";
import { List, newList, newView, View } from "../../memory/view";
import { GROUP, listSetBits, Masks, newMasks, STRIDE } from "./masks";
import { Modulus, newModulus } from "./modulus";
import { newPlan } from "./plan";
import { LEAST_SPAN_BITS, Window } from "./window";

/** Numbers whose bits stay in the first-level cache, with the masks. A multiple of `GROUP`. */
const BLOCK = 1 << 17;
/** A run ends early once so many numbers have passed the masks. */
const ENOUGH = 1 << 14;
/** Fewer numbers do not pay for the set-up, and all survive. */
const LEAST_LENGTH: u64 = 1 << 13;

@unmanaged
export class Sieve {
  ones!: View<u8>;
  tabled: u64 = 0;
  windows!: List<Window>;
  masks!: List<Masks>;
  /** Those without masks. */
  moduli!: List<Modulus>;
  bits!: View<u8>;
  /** The last run was from `start` to before `end`, and the range ends before `stop`. The first two are multiples of 8. */
  start: u64 = 0;
  end: u64 = 0;
  stop: u64 = 0;
  /** Of the last run, as offsets from its start, rising. */
  survivors!: List<i32>;
  /** The times that the last run tried one modulus on one number. */
  tries: i32 = 0;

  /** Sifts the next run, and keeps every number of it that needs at least `ones`. Needs `end` < `stop`. */
  advance(ones: i32): void {
    const start = this.end;
    const survivors = this.survivors;
    const most = i32(min((start | ((1 << LEAST_SPAN_BITS) - 1)) + 1, this.stop) - start);
    this.moveWindows(start);
    survivors.length = 0;
    let done = 0;
    while (done < most && survivors.length < ENOUGH) {
      const length = min(BLOCK, most - done);
      memory.fill(this.bits.address, 0xff, (length + 7) >> 3);
      for (let index = 0; index < this.masks.length; index++) {
        this.masks.items[index].sift(this.bits, start + done, length, ones);
      }
      listSetBits(this.bits, length, done, survivors);
      done += length;
    }
    this.start = start;
    this.end = start + done;
    this.tries = 0;
    for (let index = 0; index < this.moduli.length && survivors.length > 0; index++) {
      this.tries += survivors.length;
      survivors.length = this.moduli.items[index].filter(start, survivors.items, survivors.length, ones);
    }
  }

  /** Spans grow with the divisor, so the windows that have run out come first. */
  private moveWindows(start: u64): void {
    const windows = this.windows;
    let count = 0;
    while (count < windows.length && windows.items[count].end <= start) count++;
    while (count > 0) windows.items[--count].moveTo(start, this.stop, this.ones, this.tabled);
  }
}

/** For the numbers from `from`, rounded down to a multiple of 8, to before `stop`. */
export function newSieve(ones: View<u8>, tabled: u64, subtracts: bool, from: u64, stop: u64): Sieve {
  const sieve = create<Sieve>();
  sieve.ones = ones;
  sieve.tabled = tabled;
  sieve.start = sieve.end = from & ~7;
  sieve.stop = stop;
  sieve.masks = newList<Masks>();
  sieve.moduli = newList<Modulus>();
  sieve.survivors = newList<i32>(1024);
  sieve.bits = newView<u8>((BLOCK + GROUP) / 8 + STRIDE);
  if (stop - from < LEAST_LENGTH) {
    sieve.windows = newList<Window>();
    return sieve;
  }
  const plan = newPlan(ones, tabled, subtracts, stop - 1, stop - sieve.start);
  sieve.windows = plan.windows;
  for (let index = 0; index < plan.moduli.length; index++) {
    const modulus = newModulus(plan.moduli.items[index], plan.steps, subtracts);
    if (index >= plan.masked) sieve.moduli.push(modulus);
    else for (let ahead = 0; ahead <= i32(subtracts); ahead++) sieve.masks.push(newMasks(modulus, ahead));
  }
  return sieve;
}
