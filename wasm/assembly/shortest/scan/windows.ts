// Upper bounds on the fewest ones of n div d, for the n that a scan is passing and for many divisors d.
// The window of d is made by steps "times p, plus s" from the windows of some d·p, and those of large d are
// parts of the table. A window has a d-th as many entries as the scan has numbers, so it costs little for each,
// yet it holds the best of all the ways down to the table. Which windows and steps exist affects only the speed.

import { create } from "../../memory/heap";
import { List, newList, View, viewAt } from "../../memory/view";
import { NO_BOUND, Step } from "./step";

/** A window serves an aligned run of at least 2^24 numbers, and has at least 2^7 entries. */
export const LEAST_SPAN_BITS = 24;
const LEAST_ENTRY_BITS = 7;
/** Entries past the last quotient. A step with subtraction reads one further, and (q + 2) div p + 1 ≤ q div p + 2. */
const MARGIN = 2;

/** A window's source. Those of one window form a list. */
@unmanaged
class Source {
  step!: Step;
  window!: Window;
}

@unmanaged
export class Window {
  divisor: u64 = 0;
  /** The number whose bound is `bounds[0]`. */
  first: u64 = 0;
  bounds!: View<u8>;
  /** The first n that the bounds do not serve. */
  end: u64 = 0;
  spanBits: i32 = 0;
  /** Where its own entries lie in the room of all, and which sources are its own. */
  offset: i32 = 0;
  firstSource: i32 = 0;
  endSource: i32 = 0;
}
