// Prints the notations that follow the tree's shape. Read backwards, postfix is gate, right, left, so one
// pass writes the text from its end. A style says what goes before, between and after a gate's operands.

import { fromText, toText } from "../text.ts";
import { ADD, DIGIT_TWO, MINUS_ONE, MULTIPLY, ONE, POWER, type Postfix, SUBTRACT, TWO } from "../tokens.ts";

/** Where a node stands: at the top, or as an operand of a gate. */
export interface Place {
  parent: number | undefined;
  isRight: boolean;
}

export interface Style {
  /** No text is longer than 8 characters. */
  gate(token: number, place: Place): [before: string, between: string, after: string];
  leaf(token: number, place: Place): string;
}

const GATES = [ADD, MULTIPLY, POWER, SUBTRACT];
export const TOKENS = [...GATES, ONE, MINUS_ONE, TWO, DIGIT_TWO];
export const KINDS = new Uint8Array(128);
for (const [kind, token] of TOKENS.entries()) KINDS[token] = kind;

/** Gate kind k has its left operand at place 2k and its right one at 2k + 1. */
const PLACES: Place[] = [
  ...GATES.flatMap((parent) => [false, true].map((isRight) => ({ parent, isRight }))),
  { parent: undefined, isRight: false },
];
const TOP = PLACES.length - 1;

// A piece of text is numbered by place, kind and part. A leaf is all `AFTER`. An open gate waits as its place and kind, in a byte.
const BEFORE = 0;
const BETWEEN = 1;
const AFTER = 2;
const PIECE_BYTES = 8;
const STREAMED_BYTES = 1 << 15;

function pieceOf(place: number, kind: number, part: number): number {
  return (place << 5) | (kind << 2) | part;
}

export class Printer {
  /** Each piece is flush with the end of its 8 bytes. ASCII is never a NaN, so a float can carry them all. */
  readonly #pieces = new Float64Array(PLACES.length << 5);
  readonly #lengths = new Uint8Array(PLACES.length << 5);

  constructor(style: Style) {
    for (const [place, where] of PLACES.entries()) {
      for (const [kind, token] of TOKENS.entries()) {
        const parts = kind < GATES.length ? style.gate(token, where) : ["", "", style.leaf(token, where)];
        for (const [part, text] of parts.entries()) {
          const bytes = fromText(text.padStart(PIECE_BYTES));
          this.#pieces[pieceOf(place, kind, part)] = new DataView(bytes.buffer, bytes.byteOffset).getFloat64(0, true);
          this.#lengths[pieceOf(place, kind, part)] = text.length;
        }
      }
    }
  }

  /** The text grows down from the end of `room` and the open gates up from its start: leave a byte each, and 8 between. */
  print(formula: Postfix, room: Uint8Array): Uint8Array {
    const pieces = this.#pieces;
    const lengths = this.#lengths;
    const text = new DataView(room.buffer, room.byteOffset, room.length);
    let start = room.length;
    let height = 0;
    let place = TOP;
    for (let at = formula.length - 1; ; at--) {
      const kind = KINDS[formula[at]];
      let piece = pieceOf(place, kind, AFTER);
      text.setFloat64(start - PIECE_BYTES, pieces[piece], true);
      start -= lengths[piece];
      if (kind < GATES.length) {
        room[height++] = (place << 3) | (kind << 1) | BETWEEN;
        place = 2 * kind + 1;
        continue;
      }
      // Close every gate whose left operand this leaf ends, then cross the next one to its left operand.
      do {
        if (height === 0) return room.subarray(start);
        const open = room[--height];
        piece = pieceOf(open >> 3, (open >> 1) & 3, open & 1);
        text.setFloat64(start - PIECE_BYTES, pieces[piece], true);
        start -= lengths[piece];
      } while ((piece & 3) === BEFORE);
      room[height++] += BEFORE - BETWEEN;
      place = 2 * ((piece >> 2) & 7);
    }
  }

  /** The same text from its start, in pieces. Needs a formula with a gate, as runs of its tokens in prefix order. */
  *printRuns(runs: Iterable<Uint8Array>, depth: number): Generator<string> {
    const bytes = new Uint8Array(this.#pieces.buffer);
    const [open, text] = [new Uint8Array(depth), new Uint8Array(STREAMED_BYTES + 2 * PIECE_BYTES)];
    let [height, length, place, isClosing] = [0, 0, TOP, false];
    const put = (piece: number): void => {
      for (let left = this.#lengths[piece]; left > 0; left--) text[length++] = bytes[(piece + 1) * PIECE_BYTES - left];
    };
    /** Goes on until the text is full or the run is done, and returns how far it got. */
    const fill = (run: Uint8Array, start: number): number => {
      let at = start;
      while (length < STREAMED_BYTES && (isClosing || at < run.length)) {
        if (isClosing) {
          // The low bit marks a gate whose right operand has begun.
          const gate = open[height - 1];
          put(pieceOf(gate >> 3, (gate >> 1) & 3, gate & 1 ? AFTER : BETWEEN));
          if (gate & 1) height--;
          else open[height - 1]++;
          isClosing = (gate & 1) === 1 && height > 0;
          place = (gate & 6) + 1;
          continue;
        }
        const kind = KINDS[run[at++]];
        isClosing = kind >= GATES.length;
        put(pieceOf(place, kind, isClosing ? AFTER : BEFORE));
        if (isClosing) continue;
        open[height++] = (place << 3) | (kind << 1);
        place = 2 * kind;
      }
      return at;
    };
    for (const run of runs) {
      for (let at = 0; isClosing || at < run.length; length = 0) {
        at = fill(run, at);
        yield toText(text.subarray(0, length));
      }
    }
  }
}
