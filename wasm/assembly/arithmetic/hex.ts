// Naturals cross the module's border as hexadecimal text, which every host reads in linear time.

import { View } from "../memory/view";
import { Natural, newNatural } from "./natural";

const DIGITS_PER_LIMB = 7;

/** The room that `writeHex` needs. */
export function hexRoom(natural: Natural): i32 {
  return 3 + DIGITS_PER_LIMB * natural.length + 16;
}

/** Writes "0x0" and then seven digits a limb, and returns the length. */
export function writeHex(natural: Natural, text: View<u8>): i32 {
  // biome-ignore format: a table
  const digits = i8x16(48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 97, 98, 99, 100, 101, 102);
  const nibble = i8x16.splat(15);
  text[0] = 48;
  text[1] = 120;
  text[2] = 48;
  let length = 3;
  for (let index = natural.length - 1; index >= 0; index -= 2) {
    // Limbs index − 1 and index. Below limb 0 this reads the length, whose digits fall past the end.
    const pair = v128.load64_zero(natural.limbs.from(index - 1).address);
    const low = v128.and(pair, nibble);
    const high = v128.and(i16x8.shr_u(pair, 4), nibble);
    const ordered = i8x16.shuffle(low, high, 7, 22, 6, 21, 5, 20, 4, 3, 18, 2, 17, 1, 16, 0, 0, 0);
    text.setVector(length, i8x16.swizzle(digits, ordered));
    length += 2 * DIGITS_PER_LIMB;
  }
  return 3 + DIGITS_PER_LIMB * natural.length;
}

/** A temporary natural from lower-case hex digits with no prefix. */
export function readHex(text: View<u8>, length: i32): Natural {
  const limbs = length / DIGITS_PER_LIMB + 1;
  const natural = newNatural(limbs);
  natural.limbs.clear(limbs);
  for (let place = 0; place < length; place++) {
    const code = u32(text[length - 1 - place]);
    const digit = (code & 15) + 9 * (code >> 6);
    const index = place / DIGITS_PER_LIMB;
    natural.limbs[index] = natural.limbs[index] | (digit << (4 * (place % DIGITS_PER_LIMB)));
  }
  natural.trim(limbs);
  return natural;
}
