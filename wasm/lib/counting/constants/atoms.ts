import { type Family, LOPSIDED, MUL, POW } from "../../base/family.ts";
import type { Core } from "../../module/core.ts";
import { countRange } from "../tables.ts";

/** How many formulas of each n up to `last` are 1 or have the root * or ^. Takes counts to last/2 only. */
export function atomCounts(core: Core, family: Family, last: number): bigint[] {
  const reach = family & MUL ? last >> 1 : family & POW ? Math.floor(Math.sqrt(last)) : 1;
  const counts = countRange(core, family, 0, 0, reach, reach);
  const atoms = new Array<bigint>(last + 1).fill(0n);
  atoms[1] = 1n;
  for (let small = 2; small * small <= last; small++) {
    if (family & MUL) {
      const bothOrders = family & LOPSIDED ? counts[small] : 2n * counts[small];
      atoms[small * small] += counts[small] * counts[small];
      for (let large = small + 1; small * large <= last; large++) atoms[small * large] += bothOrders * counts[large];
    }
    for (let exponent = 2, power = small * small; family & POW && power <= last; exponent++, power *= small) {
      atoms[power] += counts[small] * counts[exponent];
    }
  }
  return atoms;
}
