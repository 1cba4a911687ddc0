// Turns terms back into postfix bytes, from the end: gate, right operand, left operand.

import { Formula } from "../family/builder";
import { create } from "../memory/heap";
import { List, newView, View } from "../memory/view";
import { LEAF } from "./moves";

@unmanaged
export class Writer {
  formula!: Formula;
  room!: View<u8>;
  capacity: i32 = 0;
  waiting!: List<i32>;

  clear(): void {
    this.formula.bytes = this.room.from(this.capacity);
    this.formula.size = 0;
  }

  prependBytes(bytes: View<u8>, count: i32): void {
    this.formula.bytes = this.formula.bytes.from(-count);
    this.formula.bytes.copy(bytes, count);
    this.formula.size += count;
  }

  write<Store>(store: Store, term: i32): void {
    this.clear();
    this.prependTerm<Store>(store, term);
  }

  prependTerm<Store>(store: Store, term: i32): void {
    const formula = this.formula;
    const waiting = this.waiting;
    waiting.length = 0;
    for (let node = term; ; ) {
      formula.bytes = formula.bytes.from(-1);
      formula.bytes[0] = u8(store.gate(node));
      formula.size++;
      if (node !== LEAF) {
        waiting.push(store.left(node));
        node = store.right(node);
      } else if (waiting.length > 0) node = waiting.items[--waiting.length];
      else return;
    }
  }
}

/** For formulas of at most so many nodes. `waiting` is scratch space. */
export function newWriter(capacity: i32, waiting: List<i32>): Writer {
  const writer = create<Writer>();
  writer.formula = create<Formula>();
  writer.room = newView<u8>(capacity);
  writer.capacity = capacity;
  writer.waiting = waiting;
  return writer;
}
