// A filter that proves, for nearly all numbers, that their defect (ones − 3·log₃ n, with + and *) is not low.
//
// "Low" is below a ceiling that falls with the number's length. The parts of a product have no more defect
// than it has, and nor does the larger part of a sum, so the low numbers can be made from each other in order
// of defect. Twos and threes are nearly free, so they are left out: a *leader* is a product of sums, and a
// Bloom filter holds every low leader less its twos and threes. A number that is not in it is not low.

import { create, extraOf, release } from "../memory/heap";
import { DONE, progress } from "../memory/job";
import { List, newList, newView, newZeros, View, viewAt } from "../memory/view";
import { idealOnes } from "./bounds";
import { SCRAMBLE } from "./memo";
import { newSummands, Summands } from "./summands";
import { OnesTable } from "./table";

/** Leaders up to here are read off the table. */
const SEEDS = 4096;
/** The ceiling falls by this for each bit. */
const SLOPE: f64 = 0.04;
/** Covers all rounding: the filter is made for this much more than it is asked about. */
const MARGIN: f64 = 1e-6;
/** No leader but 1 has less defect than 5, which has 0.605. */
const CHEAPEST_FACTOR: f64 = 0.6;
const MOST_GAIN: f64 = 0.04;
const BUCKETS_PER_UNIT = 8;
const MOST_BUCKETS = 8 * BUCKETS_PER_UNIT;
/** The defect of 2. */
const DEFECT_OF_TWO: f64 = 0.10721073928562763;
const ONES_PER_BIT: f64 = 2 - DEFECT_OF_TWO;
const INVERSE_OF_THREE: u64 = 0xaaaaaaaaaaaaaaab;
const LARGEST_THIRD: u64 = 0x5555555555555555;

function bitLength(value: u64): i32 {
  return 64 - i32(clz(value));
}

/** One block: this header, then what its views point to. */
@unmanaged
export class LowDefect {
  /** The ceiling for one bit, were it to go on rising that far. */
  height: f64 = 0;
  shift: u64 = 0;
  words!: View<u64>;
  /** By ones: above this value, having no more ones would be low. */
  lowAbove!: View<u64>;

  /** Whether it is proven that the value, which is within the cap, takes more than so many ones, from 0 to 255. */
  @inline
  excludes(value: u64, ones: i32): bool {
    if (value <= this.lowAbove[ones]) return false;
    const hash = coreHash(value);
    const bits = bitsOf(hash);
    return (this.words[i32(hash >> this.shift)] & bits) !== bits;
  }

  @inline
  mark(value: u64): void {
    const hash = coreHash(value);
    const word = this.words.from(i32(hash >> this.shift));
    word[0] = word[0] | bitsOf(hash);
  }

  @inline
  ceiling(value: u64): f64 {
    return this.height - SLOPE * bitLength(value) + MARGIN;
  }
}

function coreHash(value: u64): u64 {
  let core = value >> ctz(value);
  while (core * INVERSE_OF_THREE <= LARGEST_THIRD) core *= INVERSE_OF_THREE;
  return core * SCRAMBLE;
}

function bitsOf(hash: u64): u64 {
  return (u64(1) << (hash >> 22)) | (u64(1) << (hash >> 28)) | (u64(1) << (hash >> 34));
}

@unmanaged
class Leader {
  value: u64 = 0;
  /** Negated for a product, which is never needed as a factor: its own factors serve. */
  defect: f64 = 0;
}

function leaderAt(list: List<v128>, index: i32): Leader {
  return changetype<Leader>(list.items.from(index));
}

@unmanaged
export class LowDefectJob {
  filter!: LowDefect;
  cap: u64 = 0;
  summands!: Summands;
  /** The leaders that can still be built on, by defect. */
  buckets!: View<usize>;
  bucket: i32 = 0;
  /** The sums taken so far, by rising bucket. */
  factors!: List<v128>;
  /** The latest leader with each hash. Missing a repeat only repeats work. */
  taken!: View<u64>;

  @inline
  emit(value: u64, defect: f64, isSum: bool): void {
    const room = this.filter.ceiling(value) - defect;
    if (room <= 0) return;
    this.filter.mark(value);
    if (room <= CHEAPEST_FACTOR) return;
    const bucket = changetype<List<v128>>(this.buckets[max(this.bucket, i32(defect * BUCKETS_PER_UNIT))]);
    bucket.push(f64x2.replace_lane(i64x2.splat(value), 1, isSum ? defect : -defect));
  }

  /** Times each factor taken so far. A product is reached from its factor that was taken last. */
  multiply(value: u64, defect: f64): void {
    const room = this.filter.ceiling(value) - defect;
    const largest = this.cap / value;
    for (let index = 0; index < this.factors.length; index++) {
      const factor = leaderAt(this.factors, index);
      if (factor.defect >= room + 1.0 / BUCKETS_PER_UNIT) return;
      if (factor.value <= largest) this.emit(value * factor.value, defect + factor.defect, false);
    }
  }

  /** Adds `term` to the leader times any twos and threes. */
  addTerm(value: u64, defect: f64, term: u64, cost: i32): void {
    const largest = this.cap - term;
    for (let even = value, spent = defect + cost; even <= largest; even *= 2, spent += DEFECT_OF_TWO) {
      if (spent - MOST_GAIN >= this.filter.ceiling(even)) return;
      for (let base = even; base <= largest; base *= 3) {
        if (base + term > u64(SEEDS)) {
          const sum = spent - gain(term, base);
          if (sum >= this.filter.ceiling(base)) break;
          this.emit(base + term, sum, true);
        }
        if (base > LARGEST_THIRD) break;
      }
      if (i64(even) < 0) return;
    }
  }
}

/** At least 3·log₃(1 + term/base), the defect that a sum gives back. Taking too much only lets more numbers in. */
function gain(term: u64, base: u64): f64 {
  return base >> 40 > 0 ? MARGIN : (2.7308 * f64(i64(term))) / f64(i64(base));
}

/** Needs a table of + and * past `SEEDS`, and a height below 8. The filter has 2^bits words. */
export function startLowDefect(table: OnesTable, cap: u64, height: f64, bits: i32): LowDefectJob {
  const filter = create<LowDefect>(u64(256 + (1 << bits)) * sizeof<u64>());
  filter.height = height;
  filter.shift = 64 - bits;
  filter.lowAbove = viewAt<u64>(extraOf(filter));
  filter.words = filter.lowAbove.from(256);
  filter.words.clear(1 << bits);
  for (let ones = 0; ones < 256; ones++) {
    // Solves ones − ONES_PER_BIT·b < height − SLOPE·(b + 1) for b = log₂ value; a value has at most b + 1 bits.
    const least = Math.exp((Math.LN2 * (ones - height + SLOPE)) / (ONES_PER_BIT - SLOPE));
    filter.lowAbove[ones] = least < f64(cap) ? u64(least) : u64.MAX_VALUE;
  }

  const job = create<LowDefectJob>();
  job.filter = filter;
  job.cap = cap;
  job.summands = newSummands(table.family, table.ones);
  job.factors = newList<v128>();
  job.taken = newZeros<u64>(1 << (bits - 1));
  job.buckets = newView<usize>(MOST_BUCKETS);
  for (let bucket = 0; bucket < MOST_BUCKETS; bucket++) job.buckets[bucket] = changetype<usize>(newList<v128>());
  seed(job, table.ones);
  return job;
}

function seed(job: LowDefectJob, ones: View<u8>): void {
  job.filter.mark(1);
  addTerms(job, 1, 0);
  for (let value = 5; value <= SEEDS; value++) {
    const isDouble = value % 2 === 0 && ones[value] === ones[value / 2] + 2;
    const isTriple = value % 3 === 0 && ones[value] === ones[value / 3] + 3;
    if (!isDouble && !isTriple) job.emit(value, ones[value] - idealOnes(value), true);
  }
}

/**
 * The smallest term of a sum gives back at most 1.9, so it has at most 9 ones. Then it is at most 27, and
 * past the seeds it gives back at most `MOST_GAIN`.
 */
function addTerms(job: LowDefectJob, value: u64, defect: f64): void {
  for (let cost = 1; cost < job.filter.ceiling(value) - defect + MOST_GAIN; cost++) {
    const terms = job.summands.withCost(cost, SEEDS);
    for (let index = 0; index < terms.length; index++) job.addTerm(value, defect, terms.items[index], cost);
  }
}

export function stepLowDefect(job: LowDefectJob): f64 {
  const bucket = changetype<List<v128>>(job.buckets[job.bucket]);
  for (let index = 0; index < bucket.length; index++) {
    const value = leaderAt(bucket, index).value;
    const defect = leaderAt(bucket, index).defect;
    const taken = job.taken.from(i32((value * SCRAMBLE) >> (job.filter.shift + 1)));
    if (taken[0] === value) continue;
    taken[0] = value;
    if (defect > 0) job.factors.push(bucket.items[index]);
    job.multiply(value, abs(defect));
    addTerms(job, value, abs(defect));
  }
  release(bucket.items.address);
  return ++job.bucket === MOST_BUCKETS ? DONE : progress(job.bucket, MOST_BUCKETS);
}

export function lowDefectResult(job: LowDefectJob): LowDefect {
  return job.filter;
}
