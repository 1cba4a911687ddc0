// Long work as a run of positions, such as numbers to scan or primes to count by. A host cuts the run wherever it
// likes, has each slice worked in any thread, and adds the parts to a state in order. The answer may not depend on the cuts.

export interface Slices<Result = unknown, State = unknown, Part = unknown> {
  /** The first and the last position, both below 2^53. */
  from: number;
  to: number;
  /** What a position is, in the plural. */
  unit: string;
  /** The length of the first slices: some milliseconds of work. Later ones are multiples of it, but for the last. */
  step: number;
  /** A state is plain JSON, since checkpoints store it: a change of its meaning needs a new version of those. */
  start: State;
  /** Works `from` to `to`. `earlier` is the state after some earlier slice, not always the one just before. */
  work(from: number, to: number, earlier: State): Part;
  /** May change the state and return it. */
  add(state: State, part: Part): State;
  /** What `work` needs of a state that is long to copy to a thread. Without this it gets all. */
  summary?(state: State): State;
  /** Whether the answer is whole already, so that no more slices are added. */
  isDone?(state: State): boolean;
  /** The share of the work that is done, where the positions do not tell it. */
  share?(state: State, reached: number): number;
  /** What the operation's `run` would give. */
  answer(state: State): Result;
  /** The plain text that is certain so far. It must be how the answer's plain text begins. */
  textSoFar?(state: State): string;
}

/** Infers the state and the part, which no host looks into. */
export function sliced<Result, State, Part>(slices: Slices<Result, State, Part>): Slices<Result> {
  return slices;
}
