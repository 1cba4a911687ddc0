// Turns the digits of `crt.ts` into naturals, for many numbers of rising size. The basis numbers are
// stored once, as a triangular matrix, and each natural is a product of its digits with that matrix.

import { create } from "../memory/heap";
import { newView, newZeros, View, viewAt } from "../memory/view";
import { Basis, limbsForGroups, newBasis, overshoot } from "./crt";
import { LANES } from "./lanes";
import { Natural, newNatural } from "./natural";
import { addColumns, PRODUCTS_PER_CARRY } from "./product";

/** A panel is the basis numbers of one run of digits: their limbs 0 to 3, then 4 to 7, and so on. */
const PANEL_DIGITS = PRODUCTS_PER_CARRY;

function panelLimbs(panel: i32): i32 {
  return limbsForGroups(((panel + 1) * PANEL_DIGITS) / LANES) + LANES;
}

@unmanaged
export class Converter {
  basis!: Basis;
  panels!: View<usize>;
  sum!: Natural;

  /** Needs `groups` to be no less than in the last call. The result lasts until the next call. */
  convert(digits: View<u32>, groups: i32): Natural {
    const count = LANES * groups;
    while (this.basis.yielded < count) this.storeNextBasisNumber();
    const sum = this.sum;
    sum.limbs.clear(limbsForGroups(groups) + LANES);
    for (let done = 0; done < count; done += PANEL_DIGITS) {
      const used = min(count - done, PANEL_DIGITS);
      const panel = viewAt<u32>(this.panels[done / PANEL_DIGITS]);
      const limbs = limbsForGroups((done + used) / LANES);
      let carry: u64 = 0;
      for (let at = 0; at < limbs; at += LANES) {
        carry = addColumns(sum.limbs.from(at), digits.from(done), panel.from(at * PANEL_DIGITS), LANES, used, carry);
      }
    }
    sum.trim(limbsForGroups(groups));
    sum.addMultiple(this.basis.modulus, -overshoot(digits, groups));
    return sum;
  }

  private storeNextBasisNumber(): void {
    const panel = this.basis.yielded / PANEL_DIGITS;
    const row = this.basis.yielded % PANEL_DIGITS;
    if (row === 0) this.panels[panel] = newZeros<u32>(PANEL_DIGITS * panelLimbs(panel)).address;
    const cells = viewAt<u32>(this.panels[panel]).from(LANES * row);
    const natural = this.basis.next();
    natural.limbs.from(natural.length).clear(LANES);
    for (let at = 0; at < natural.length; at += LANES) cells.setVector(at * PANEL_DIGITS, natural.limbs.vector(at));
  }
}

export function newConverter(groups: i32): Converter {
  const converter = create<Converter>();
  converter.basis = newBasis(groups);
  converter.panels = newView<usize>((LANES * groups) / PANEL_DIGITS + 1);
  converter.sum = newNatural(limbsForGroups(groups));
  return converter;
}
