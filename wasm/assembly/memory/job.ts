// V8 swaps in optimised code only between calls, so long work is a job that the host drives in
// short steps. Each step returns the share done so far, and `DONE` exactly when it has finished.

export const DONE: f64 = 1;

/** The share to report when `done` of `total` parts are finished. */
export function progress(done: f64, total: f64): f64 {
  return done >= total ? DONE : done / total;
}
