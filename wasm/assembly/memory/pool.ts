import { allocate, create } from "./heap";

const CHUNK_BYTES: usize = 1 << 16;

/** Makes many small temporaries out of few blocks, since the heap is slow with many. */
@unmanaged
export class Pool {
  next: usize = 0;
  end: usize = 0;

  /** A `T` with all fields zero. */
  take<T>(): T {
    const bytes = (offsetof<T>() + 7) & ~7;
    if (this.next + bytes > this.end) {
      this.next = allocate(CHUNK_BYTES);
      this.end = this.next + CHUNK_BYTES;
      memory.fill(this.next, 0, CHUNK_BYTES);
    }
    this.next += bytes;
    return changetype<T>(this.next - bytes);
  }
}

export function newPool(): Pool {
  return create<Pool>();
}
