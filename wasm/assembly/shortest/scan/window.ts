// Upper bounds on the fewest ones of n div d, for the n that a scan is passing. The window of d is made by steps
// "times p, plus s" from the windows of some d·p, and those of large d are parts of the table. It has a d-th as
// many entries as the scan has numbers, so it costs little, yet it holds the best of a great many ways down.

import { View } from "../../memory/view";
import { NO_BOUND, Step } from "./step";

/** A window serves an aligned run of at least 2^24 numbers, and has at least 2^7 entries. */
export const LEAST_SPAN_BITS = 24;
const LEAST_ENTRY_BITS = 7;
/** Entries past the last quotient. A step with subtraction reads one further, and (q + 2) div p + 1 ≤ q div p + 2. */
export const MARGIN: u64 = 2;

@unmanaged
export class Source {
  step!: Step;
  window!: Window;
  next: Source | null = null;
}

@unmanaged
export class Window {
  divisor: u64 = 0;
  /** The number whose bound is `bounds[0]`. */
  first: u64 = 0;
  /** The first n that the bounds do not serve. */
  end: u64 = 0;
  bounds!: View<u8>;
  room!: View<u8>;
  sources: Source | null = null;

  /** It grows with the divisor, so a source's run always contains this one's. */
  @inline
  get span(): u64 {
    return u64(1) << max<u64>(LEAST_SPAN_BITS, 64 - clz(this.divisor) + LEAST_ENTRY_BITS);
  }

  /** The room that it needs in a scan of so many numbers, with what a step overwrites. */
  bytesFor(length: u64): i32 {
    return i32(min(this.span, length) / this.divisor + MARGIN) + 2 + 16;
  }

  /** Makes it serve n from `start` to the end of that run, or to `stop`. Needs its sources moved first. */
  moveTo(start: u64, stop: u64, ones: View<u8>, tabled: u64): void {
    this.end = min((start | (this.span - 1)) + 1, stop);
    this.first = start / this.divisor;
    const last = (this.end - 1) / this.divisor + MARGIN;
    if (last < tabled) {
      this.bounds = ones.from(i32(this.first));
      return;
    }
    const count = i32(last - this.first) + 1;
    this.bounds = this.room;
    memory.fill(this.room.address, NO_BOUND, count);
    let source = this.sources;
    while (source !== null) {
      const factor = u64(source.step.factor);
      const below = this.first / factor;
      source.step.lower(this.room, count, i32(this.first - below * factor), source.window.boundsFrom(below));
      source = source.next;
    }
  }

  @inline
  boundsFrom(value: u64): View<u8> {
    return this.bounds.from(i32(value - this.first));
  }
}
