// The two forms that follow a number's binary digits: Goodstein's and Horner's. Each lays out a sum as
// powers of x with gates between, and one writer does the same to every exponent.

import { grown } from "../base/buffers.ts";
import { type PostfixText, X } from "../syntax/text.ts";
import type { Postfix } from "../syntax/tokens.ts";
import { type Exponent, type Terms, termsOf } from "./terms.ts";

/** In postfix order: an exponent e for x^e, or text that stands for itself. */
type Part = Exponent | PostfixText;
export type Layout = (terms: Terms) => Part[];

/** Where a form goes. It refuses one of so many ones if that would not fit. */
export interface Room {
  expect(ones: number): void;
}

/** Marks the end of an exponent's first writing. Later ones copy these bytes. */
interface Span {
  start: number;
  end: number;
}

export function goodstein(terms: Terms): Part[] {
  const parts: Part[] = [terms[0]];
  for (let at = 1; at < terms.length; at++) parts.push(terms[at], "+");
  return parts;
}

/** x^c + x^b + x^a is x^a·(x^(b−a)·(x^(c−b) + 1) + 1). */
export function hornerBy(subtract: (larger: Exponent, smaller: Exponent) => Exponent): Layout {
  return (terms) => {
    const last = terms.length - 1;
    if (last === 0) return terms;
    const isEven = terms[last] !== 0;
    const parts: Part[] = isEven ? [terms[last]] : [];
    for (let at = last; at > 0; at--) parts.push(subtract(terms[at - 1], terms[at]));
    parts.push(`1+${"*1+".repeat(last - 1)}${isEven ? "*" : ""}`);
    return parts;
  };
}

/** For a number that can be written down, all of whose exponents are small. */
export const horner = hornerBy((larger, smaller) => (larger as number) - (smaller as number));

/** Below this length a loop beats `copyWithin`. */
const SHORT_COPY = 48;

class BinaryWriter {
  readonly #room: Room;
  #bytes = new Uint8Array(64);
  length = 0;

  constructor(room: Room) {
    this.#room = room;
  }

  text(text: PostfixText): void {
    const start = this.#advance(text.length);
    for (let at = 0; at < text.length; at++) this.#bytes[start + at] = text.charCodeAt(at);
  }

  copy({ start, end }: Span): void {
    let to = this.#advance(end - start);
    const bytes = this.#bytes;
    if (end - start >= SHORT_COPY) bytes.copyWithin(to, start, end);
    else for (let from = start; from < end; from++) bytes[to++] = bytes[from];
  }

  finish(): Postfix {
    return this.#bytes.subarray(0, this.length);
  }

  #advance(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.#bytes.length) {
      this.#room.expect(this.length / 2);
      this.#bytes = new Uint8Array(grown(this.#bytes.buffer, Math.ceil(1.5 * this.length)));
    }
    return start;
  }
}

/** The formula of a sum in this layout. Stops as soon as it outgrows the room. */
export function binaryForm(terms: Terms, layout: Layout, room: Room): Postfix {
  const writer = new BinaryWriter(room);
  const written = new Map<Exponent, Span>();
  const open: { parts: Part[]; next: number; span: Span }[] = [];
  let [parts, next] = [layout(terms), 0];
  for (;;) {
    if (next === parts.length) {
      const outer = open.pop();
      if (!outer) return writer.finish();
      writer.text("^");
      outer.span.end = writer.length;
      ({ parts, next } = outer);
      continue;
    }
    const part = parts[next++];
    if (typeof part === "string") writer.text(part);
    else if (part === 0 || part === 1) writer.text(part === 0 ? "1" : X);
    else {
      const known = written.get(part);
      if (known) {
        writer.copy(known);
        continue;
      }
      const span = { start: writer.length, end: 0 };
      written.set(part, span);
      open.push({ parts, next, span });
      writer.text(X);
      parts = layout(termsOf(part));
      next = 0;
    }
  }
}
