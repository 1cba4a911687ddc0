import { View } from "../memory/view";

/** One row of a product of hereditary forms: counts x^shift·x^offset, for each offset, in its column. */
export function tallyRow(copies: View<i32>, shift: i32, offsets: View<i32>, first: i32, end: i32): void {
  const row = copies.from(shift);
  for (let index = first; index < end; index++) {
    const column = row.from(offsets[index]);
    column[0] = column[0] + 1;
  }
}
