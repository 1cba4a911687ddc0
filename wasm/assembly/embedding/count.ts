import { Natural } from "../arithmetic/natural";
import { countResult, startCount, stepCount } from "../counting/single";
import { ANY_ROOT, Family } from "../family/family";
import { DONE } from "../memory/job";
import { newView } from "../memory/view";
import { begin, give, isFamily, MIB, Refusal } from "./call";

const LARGEST_COUNT = 200_000;
const BYTES_PER_UNIT: i64 = 256;

/** A limb is below 10^9, so there are no more groups than limbs. */
const GROUP: u32 = 1_000_000_000;
const DIGITS_PER_GROUP = 9;
const ZERO_DIGIT = 0x30;

/** Needs a number above 0, and uses it up. */
function giveDecimal(natural: Natural): i32 {
  const room = DIGITS_PER_GROUP * natural.length;
  const text = newView<u8>(room);
  let start = room;
  while (natural.length > 0) {
    let group = natural.setQuotient(natural, GROUP);
    for (let place = 0; place < DIGITS_PER_GROUP; place++, group /= 10) text[--start] = u8(ZERO_DIGIT + (group % 10));
  }
  while (text[start] === ZERO_DIGIT) start++;
  return give(text.from(start), room - start);
}

/** The number of formulas of n, in decimal. */
export function count(family: Family, n: i32): i32 {
  if (!isFamily(family) || n < 1) return Refusal.InvalidInput;
  if (n > LARGEST_COUNT) return Refusal.LimitExceeded;
  if (!begin(MIB + BYTES_PER_UNIT * n)) return Refusal.OutOfMemory;
  const job = startCount(family, n);
  while (stepCount(job) !== DONE);
  return giveDecimal(countResult(job, ANY_ROOT));
}
