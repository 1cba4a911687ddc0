// A first-fit allocator that grows memory by exactly what is missing (the stock ones double it).
// A block is temporary unless the host keeps it, and the host ends each operation with
// `releaseTemporaries`, so no kernel frees anything and a cancelled one leaks nothing.
// Blocks are few and large, so walking them all is cheap.

const PAGE_BITS = 16;
const ALIGNMENT: usize = 32;
/** Sizes and offsets stay positive as i32. */
const MOST_BYTES: u64 = 0x7fff0000;

enum Use {
  Free = 0,
  Temporary = 1,
  Kept = 2,
}

/** The header before each block. Its padding also lets a vector load run a little past either end. */
@unmanaged
class Block {
  bytes: usize = 0;
  use: Use = Use.Free;
  /** How many scopes were open when it was made. */
  depth: i32 = 0;
}

const start: usize = (__heap_base + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
let end: usize = start;
let cap: u64 = MOST_BYTES;
let depth = 0;
let exhausted: bool = false;

function blockOf(pointer: usize): Block {
  return changetype<Block>(pointer - ALIGNMENT);
}

function giveUp(): void {
  exhausted = true;
  unreachable();
}

/** The first free run of at least `bytes`, or else the end of the heap. Joins free neighbours on the way. */
function findRoom(bytes: u64): usize {
  let at = start;
  while (at < end) {
    const block = changetype<Block>(at);
    if (block.use === Use.Free) {
      while (at + block.bytes < end && changetype<Block>(at + block.bytes).use === Use.Free) {
        block.bytes += changetype<Block>(at + block.bytes).bytes;
      }
      if (at + block.bytes === end) end = at;
      if (at === end || u64(block.bytes) >= bytes) return at;
    }
    at += block.bytes;
  }
  return end;
}

function extend(bytes: u64): void {
  const needed = u64(end) + bytes + ALIGNMENT;
  if (needed > cap) giveUp();
  const missingPages = i32((needed + (1 << PAGE_BITS) - 1) >> PAGE_BITS) - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) giveUp();
  changetype<Block>(end).bytes = usize(bytes);
  end += usize(bytes);
}

/** A temporary block with arbitrary contents. Traps, with `ranOutOfMemory` set, if there is no room. */
export function allocate(payload: u64): usize {
  const bytes = (payload + 2 * ALIGNMENT - 1) & ~u64(ALIGNMENT - 1);
  const at = findRoom(bytes);
  if (at === end) extend(bytes);
  const block = changetype<Block>(at);
  if (u64(block.bytes) > bytes) {
    const rest = changetype<Block>(at + usize(bytes));
    rest.bytes = block.bytes - usize(bytes);
    rest.use = Use.Free;
    block.bytes = usize(bytes);
  }
  block.use = Use.Temporary;
  block.depth = depth;
  return at + ALIGNMENT;
}

/** A temporary `T` with all fields zero, followed in the same block by `extraBytes` of arbitrary contents. */
export function create<T>(extraBytes: u64 = 0): T {
  const pointer = allocate(extraBytes + headerBytes<T>());
  memory.fill(pointer, 0, offsetof<T>());
  return changetype<T>(pointer);
}

function headerBytes<T>(): usize {
  return (offsetof<T>() + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
}

/** Where the `extraBytes` of `create` begin. */
export function extraOf<T>(object: T): usize {
  return changetype<usize>(object) + headerBytes<T>();
}

export function keep(pointer: usize): void {
  blockOf(pointer).use = Use.Kept;
}

export function release(pointer: usize): void {
  blockOf(pointer).use = Use.Free;
}

function releaseFrom(leastDepth: i32): void {
  for (let at = start; at < end; at += changetype<Block>(at).bytes) {
    const block = changetype<Block>(at);
    if (block.use === Use.Temporary && block.depth >= leastDepth) block.use = Use.Free;
  }
}

/** A scope lets one operation run many jobs in the same memory. */
export function openScope(): void {
  depth++;
}

/** Frees the temporaries made since the matching `openScope`. */
export function closeScope(): void {
  releaseFrom(depth--);
}

export function releaseTemporaries(): void {
  releaseFrom(0);
  depth = 0;
}

export function releaseAll(): void {
  end = start;
  exhausted = false;
}

/** Memory will not grow past this many 64 KiB pages. */
export function capMemory(pages: u32): void {
  cap = min(u64(pages) << PAGE_BITS, MOST_BYTES);
}

/** Whether the last trap was a failed allocation. `releaseAll` then makes the instance usable again. */
export function ranOutOfMemory(): bool {
  return exhausted;
}
