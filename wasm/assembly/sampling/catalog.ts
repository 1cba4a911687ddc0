// Every formula of the smallest values, each in one vector. Three gates in five lie in subtrees this
// small, and the catalog writes such a subtree with one draw and one store.

import { Random } from "../arithmetic/random";
import { Token } from "../family/family";
import { Splits } from "../family/splits";
import { create } from "../memory/heap";
import { newView, View, viewAt } from "../memory/view";

/** Its formulas take 15 bytes at most. */
export const LARGEST_CATALOGED = 8;
/** The largest family has 880 formulas up to that value. */
const MOST_ENTRIES = 880;
const ENTRY_BYTES = 16;

@unmanaged
export class Catalog {
  /** An entry is its size in one byte, and its formula flush with the entry's end. */
  entries!: View<v128>;
  /** The entries of value v are those from starts[v] to before starts[v + 1]. */
  starts!: View<i32>;

  /** Writes a uniform formula so that it ends before `end`, and returns its start. Spoils 16 bytes before `end`. */
  @inline
  draw(value: i32, random: Random, end: View<u8>): View<u8> {
    const start = this.starts[value];
    return this.write(start + random.below(this.starts[value + 1] - start), end);
  }

  @inline
  write(index: i32, end: View<u8>): View<u8> {
    const entry = this.entries[index];
    end.setVector(-ENTRY_BYTES, entry);
    return end.from(-i32(i8x16.extract_lane_u(entry, 0)));
  }
}

export function newCatalog(splits: Splits): Catalog {
  const catalog = create<Catalog>();
  const starts = newView<i32>(LARGEST_CATALOGED + 2);
  const entries = newView<v128>(MOST_ENTRIES);
  const end = newView<u8>(2 * ENTRY_BYTES).from(2 * ENTRY_BYTES);
  catalog.starts = starts;
  catalog.entries = entries;
  entries[0] = i8x16.replace_lane(i8x16.splat(1), 15, i8(Token.One));
  starts[1] = 0;
  starts[2] = 1;
  for (let value = 2, count = 1; value <= LARGEST_CATALOGED; value++) {
    splits.describe(value);
    for (let index = 0; index < splits.total; index++) {
      const left = splits.left(index);
      const right = splits.right(index);
      end[-1] = u8(splits.gate(index));
      for (let first = starts[left]; first < starts[left + 1]; first++) {
        for (let second = starts[right]; second < starts[right + 1]; second++) {
          const start = catalog.write(first, catalog.write(second, end.from(-1)));
          entries[count] = end.vector(-ENTRY_BYTES);
          viewAt<u8>(entries.from(count++).address)[0] = u8(end.address - start.address);
        }
      }
    }
    starts[value + 1] = count;
  }
  return catalog;
}
