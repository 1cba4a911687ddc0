import { allocate, create, release } from "./heap";

/** A pointer to a run of `T`, with no length and no bounds check. */
@unmanaged
export class View<T> {
  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + (usize(index) << alignof<T>()));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + (usize(index) << alignof<T>()), value);
  }

  @inline
  get address(): usize {
    return changetype<usize>(this);
  }

  /** The view that starts `index` items on. */
  @inline
  from(index: i32): View<T> {
    return changetype<View<T>>(changetype<usize>(this) + (usize(index) << alignof<T>()));
  }

  /** The 16 bytes that start at `index`. */
  @inline
  vector(index: i32): v128 {
    return v128.load(this.from(index).address);
  }

  @inline
  setVector(index: i32, value: v128): void {
    v128.store(this.from(index).address, value);
  }

  @inline
  clear(count: i32): void {
    memory.fill(this.address, 0, usize(count) << alignof<T>());
  }

  @inline
  copy(source: View<T>, count: i32): void {
    memory.copy(this.address, source.address, usize(count) << alignof<T>());
  }
}

export function viewAt<T>(address: usize): View<T> {
  return changetype<View<T>>(address);
}

/** Temporary room for `count` items, with arbitrary contents. */
export function newView<T>(count: i32): View<T> {
  return viewAt<T>(allocate(u64(count) << alignof<T>()));
}

export function newZeros<T>(count: i32): View<T> {
  const view = newView<T>(count);
  view.clear(count);
  return view;
}

/** A temporary list that grows by doubling. */
@unmanaged
export class List<T> {
  items!: View<T>;
  length: i32 = 0;
  capacity: i32 = 0;

  @inline
  push(item: T): void {
    if (this.length === this.capacity) this.grow();
    this.items[this.length++] = item;
  }

  private grow(): void {
    const larger = newView<T>(2 * this.capacity);
    larger.copy(this.items, this.length);
    release(this.items.address);
    this.items = larger;
    this.capacity *= 2;
  }
}

/** Needs capacity ≥ 1. */
export function newList<T>(capacity: i32 = 64): List<T> {
  const list = create<List<T>>();
  list.items = newView<T>(capacity);
  list.capacity = capacity;
  return list;
}
