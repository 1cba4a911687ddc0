import { Natural } from "../arithmetic/natural";
import { create, extraOf } from "../memory/heap";

/** A length, and the limbs past a result that kernels may touch. */
const EXTRA_WORDS = 9;

/** Many naturals in one block, since the heap is slow with many blocks. */
@unmanaged
export class NaturalArray {
  stride: usize = 0;

  @inline
  at(index: i32): Natural {
    return changetype<Natural>(extraOf(this) + usize(index) * this.stride);
  }
}

/** Temporary zeros, each with room for so many limbs. */
export function newNaturalArray(count: i32, limbs: i32): NaturalArray {
  const stride = (limbs + EXTRA_WORDS) * sizeof<u32>();
  const array = create<NaturalArray>(u64(count) * stride);
  array.stride = stride;
  for (let index = 0; index < count; index++) array.at(index).length = 0;
  return array;
}
