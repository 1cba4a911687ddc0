// Settles, in exact arithmetic, a draw that floating point found too close to a boundary.
// It is needed about once in 20,000 samples of 10,000, so it builds its table only when first called.

import { Natural, newNatural } from "../arithmetic/natural";
import { FRACTION_BITS, newRandom, Random } from "../arithmetic/random";
import { countTableResult, startCountTable, stepCountTable } from "../counting/table";
import { newTally, Tally } from "../counting/tally";
import { Family } from "../family/family";
import { create } from "../memory/heap";
import { DONE } from "../memory/job";

@unmanaged
export class Referee {
  family: Family = 0;
  n: i32 = 0;
  /** Its own stream, so that calling the referee does not disturb later draws. */
  random!: Random;
  tally: Tally | null = null;
  total!: Natural;
  fraction!: Natural;
  target!: Natural;
  scaled!: Natural;

  /**
   * The split, from `first` to before `end` and with mirror images folded, in whose share a uniform real
   * U falls, given U's first 53 bits as the top of `bits`. U·2^53·total is those bits times total, plus a
   * uniform number below total.
   */
  settle(value: i32, first: i32, end: i32, bits: u64): i32 {
    const tally = this.tally === null ? this.buildTable() : changetype<Tally>(this.tally);
    const splits = tally.splits;
    splits.describe(value);
    this.total.length = 0;
    if (first === 0) this.total.set(tally.table.count(value));
    else tally.addSplits(this.total, first, end, 1);

    this.fraction.setSmall(bits >> (64 - FRACTION_BITS));
    tally.multiplier.multiply(this.target, this.fraction, this.total);
    this.random.naturalBelow(this.scaled, this.total);
    this.target.addMultiple(this.scaled, 1);

    this.fraction.setSmall(u64(1) << FRACTION_BITS);
    let index = first;
    for (; index < end - 1; index++) {
      const times = splits.multiplicity(index);
      if (times === 0) continue;
      tally.multiplier.multiply(this.scaled, this.fraction, tally.ofSplit(index));
      this.scaled.setMultiple(this.scaled, times);
      if (this.target.compare(this.scaled) < 0) break;
      this.target.addMultiple(this.scaled, -1);
    }
    return index;
  }

  private buildTable(): Tally {
    const job = startCountTable(this.family, this.n);
    while (stepCountTable(job) !== DONE);
    const tally = newTally(countTableResult(job));
    this.tally = tally;
    this.total = tally.newNumber();
    this.fraction = newNatural(2);
    this.target = newNatural(tally.table.count(this.n).length + 3);
    this.scaled = newNatural(tally.table.count(this.n).length + 3);
    return tally;
  }
}

/** For values up to n. */
export function newReferee(family: Family, n: i32, seed: u64): Referee {
  const referee = create<Referee>();
  referee.family = family;
  referee.n = n;
  referee.random = newRandom(seed, 1);
  return referee;
}
