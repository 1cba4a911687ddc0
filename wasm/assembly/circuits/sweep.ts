// The fewest steps of every number in a range at once: enumerates the programs of one length, and notes what they make.

import { Family } from "../family/family";
import { create } from "../memory/heap";
import { newZeros, View } from "../memory/view";
import { Candidate, newProgram, Program } from "./program";

const PUSHES_PER_STEP = 1 << 14;

@unmanaged
export class StepSweep {
  program!: Program;
  first: u64 = 0;
  count: u64 = 0;
  /** By n − first: its fewest steps, or 0 while it is open. */
  steps!: View<u8>;
  open: i32 = 0;
  /** No open number has a circuit of fewer steps. */
  length: i32 = 0;
  cursor: i32 = 0;

  /** Notes the candidates that the last step listed. */
  note(): void {
    const program = this.program;
    for (let index = program.firstNew; index < program.count; index++) {
      const candidate = program.candidate(index);
      this.noteIfGiven(candidate, candidate.word);
      if (candidate.isWide) this.noteIfGiven(candidate, 0 - candidate.word);
    }
  }

  @inline
  private noteIfGiven(candidate: Candidate, n: u64): void {
    const offset = n - this.first;
    if (offset >= this.count || this.steps[i32(offset)] !== 0 || !this.program.gives(candidate, n)) return;
    this.steps[i32(offset)] = u8(this.length);
    this.open--;
  }
}

/** For `count` ≥ 1 numbers from `first` ≥ 2 on, all below 2^64. The family is as for `newProgram`. */
export function newStepSweep(family: Family, first: u64, count: i32): StepSweep {
  const sweep = create<StepSweep>();
  sweep.program = newProgram(family, first + count - 1);
  sweep.first = first;
  sweep.count = count;
  sweep.steps = newZeros<u8>(count);
  sweep.open = count;
  sweep.length = 1;
  sweep.note();
  sweep.length = 2;
  sweep.cursor = 1;
  return sweep;
}

/** Goes on for a few milliseconds, or to the end of the length. Returns how many numbers are open. */
export function stepStepSweep(sweep: StepSweep): i32 {
  const program = sweep.program;
  for (let pushes = 0; pushes < PUSHES_PER_STEP && sweep.open > 0; ) {
    if (program.steps < sweep.length - 1 && sweep.cursor < program.count) {
      program.push(sweep.cursor++);
      pushes++;
      if (program.steps === sweep.length - 1) sweep.note();
    } else if (program.steps > 0) sweep.cursor = program.pop() + 1;
    else {
      sweep.length++;
      sweep.cursor = 1;
      break;
    }
  }
  return sweep.open;
}

export function sweptLength(sweep: StepSweep): i32 {
  return sweep.length;
}

export function sweptSteps(sweep: StepSweep): View<u8> {
  return sweep.steps;
}
