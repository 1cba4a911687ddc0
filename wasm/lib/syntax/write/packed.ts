// A formula that waits to be written, at five tokens to a character. It is in strings because the collector frees those
// sooner than it does buffers.

import type { Postfix } from "../tokens.ts";
import { KINDS, TOKENS } from "./print.ts";

const BITS = 3;
const PER_CHARACTER = 5;
export const TOKENS_PER_RUN = 20_000;

function pack(tokens: Uint8Array): string {
  const codes: number[] = [];
  for (let at = 0; at < tokens.length; ) {
    let code = 0;
    for (let shift = 0; shift < BITS * PER_CHARACTER && at < tokens.length; shift += BITS) {
      code |= KINDS[tokens[at++]] << shift;
    }
    codes.push(code);
  }
  return String.fromCharCode(...codes);
}

function unpack(text: string, tokens: Uint8Array): Uint8Array {
  for (let index = 0, at = 0; at < tokens.length; index++) {
    let code = text.charCodeAt(index);
    for (let left = PER_CHARACTER; left > 0 && at < tokens.length; left--, code >>= BITS) {
      tokens[at++] = TOKENS[code & ((1 << BITS) - 1)];
    }
  }
  return tokens;
}

export class Packed {
  readonly length: number;
  readonly #runs: string[] = [];

  constructor(tokens: Uint8Array) {
    for (let at = 0; at < tokens.length; at += TOKENS_PER_RUN)
      this.#runs.push(pack(tokens.subarray(at, at + TOKENS_PER_RUN)));
    this.length = tokens.length;
  }

  get bytes(): number {
    return (2 * this.length) / PER_CHARACTER;
  }

  tokens(): Postfix {
    const tokens = new Uint8Array(this.length);
    for (const [index, run] of this.#runs.entries()) {
      unpack(run, tokens.subarray(index * TOKENS_PER_RUN, (index + 1) * TOKENS_PER_RUN));
    }
    return tokens;
  }

  /** Each is valid until the next. */
  *runs(): Generator<Uint8Array> {
    const tokens = new Uint8Array(TOKENS_PER_RUN);
    for (const [index, run] of this.#runs.entries()) {
      yield unpack(run, tokens.subarray(0, this.length - index * TOKENS_PER_RUN));
    }
  }
}
