// Infix for monotone formulas, which is most of all output. `print.ts` gives the same text, but on a random
// tree its branches are coin tosses. Here every node runs the same instructions, with masks for branches:
// a gate writes its ")" and stacks itself; a leaf writes itself, the "(" of every gate that it is the
// first leaf of, and the gate to its left.

import { toText } from "../text.ts";
import { ADD, MULTIPLY, POWER, type Postfix } from "../tokens.ts";
import { needsBrackets } from "./styles.ts";

const CLOSE = 0x29;
const FOUR_OPENS = 0x28282828;

// The low three bits tell the tokens apart: * is 2, + is 3, ^ is 6, and the leaves 1 and x are 1 and 0. So bit 1 marks a gate.
const KIND = 7;
/** Indexed by the parent's kind, plus 8 for its right operand: a bit for each kind that needs brackets there. */
const BRACKETED = new Uint8Array(16);
const GATES = new Uint8Array(8);
for (const parent of [ADD, MULTIPLY, POWER]) {
  GATES[parent & KIND] = parent;
  for (const token of [ADD, MULTIPLY, POWER]) {
    for (const isRight of [false, true]) {
      if (needsBrackets(token, { parent, isRight }))
        BRACKETED[(parent & KIND) | (isRight ? 8 : 0)] |= 1 << (token & KIND);
    }
  }
}

/** Needs `room` for the text and 8 bytes more, and `waiting` for one more entry than there are leaves. */
export function printInfix(formula: Postfix, room: Uint8Array, waiting: Int32Array): string {
  const words = new DataView(room.buffer, room.byteOffset, room.length);
  let start = room.length;
  let height = 1;
  let opens = 0;
  let bracketed = 0;
  for (let at = formula.length - 1; at >= 0; at--) {
    const token = formula[at];
    const isGate = (token >> 1) & 1;
    const leafMask = isGate - 1;
    const brackets = (bracketed >> (token & KIND)) & 1;
    const left = waiting[height - 1];
    waiting[height] = ((opens + brackets) << 3) | (token & KIND);
    height += 2 * isGate - 1;

    room[start - 1] = CLOSE ^ ((CLOSE ^ token) & leafMask);
    start -= brackets - leafMask;
    for (opens &= leafMask; opens > 4; opens -= 4) {
      start -= 4;
      words.setInt32(start, FOUR_OPENS);
    }
    words.setInt32(start - 4, FOUR_OPENS);
    start -= opens;
    room[start - 1] = GATES[left & KIND];
    start += leafMask;

    opens = (left >> 3) & leafMask;
    bracketed = BRACKETED[(((left & leafMask) | (token & ~leafMask)) & KIND) | (isGate << 3)];
  }
  // The first leaf had no gate to its left.
  return toText(room.subarray(start + 1));
}
