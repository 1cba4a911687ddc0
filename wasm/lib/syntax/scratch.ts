// Working memory for one pass over a formula. Small formulas share a buffer, since making one takes longer
// than the pass. A large one is used again until it is collected, so that several never wait for the collector.

import { free, newBuffer } from "../base/buffers.ts";

const SMALL_BYTES = 1 << 17;

let small: ArrayBuffer | undefined;
let large: WeakRef<ArrayBuffer> | undefined;

/** At least so many bytes, with arbitrary contents. Valid until the next call. */
export function scratch(bytes: number): ArrayBuffer {
  small ??= new ArrayBuffer(SMALL_BYTES);
  if (bytes <= SMALL_BYTES) return small;
  const last = large?.deref();
  if (last && last.byteLength >= bytes) return last;
  if (last) free(last);
  const buffer = newBuffer(bytes);
  large = new WeakRef(buffer);
  return buffer;
}
