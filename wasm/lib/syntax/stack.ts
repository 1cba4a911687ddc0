import { free, grown } from "../base/buffers.ts";

type ItemsClass<Items> = { new (length: number): Items; new (buffer: ArrayBuffer): Items };

/** Up to this length a new array is quicker to make than a new buffer. */
const SHORT = 1024;

/** A stack in a typed array, a quarter to a half of the size of a plain one. */
export class Stack<Items extends Uint8Array | Int32Array> {
  items: Items;
  length = 0;
  readonly #Items: ItemsClass<Items>;

  constructor(Items: ItemsClass<Items>) {
    this.#Items = Items;
    this.items = new Items(16);
  }

  push(item: number): void {
    if (this.length === this.items.length) this.#grow();
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** 0 if the stack is empty. */
  get top(): number {
    return this.length > 0 ? this.items[this.length - 1] : 0;
  }

  /** Says that the stack will not be used again. */
  free(): void {
    if (this.items.length > SHORT) free(this.items.buffer);
  }

  #grow(): void {
    const { items } = this;
    if (items.length < SHORT) {
      this.items = new this.#Items(2 * items.length);
      this.items.set(items);
    } else this.items = new this.#Items(grown(items.buffer, 2 * items.byteLength));
  }
}

/** Stands for any step of this much or more. */
const LONG_STEP = 255;

/** A stack whose items never fall, kept as the steps between them. Few can be long, so most take a byte. */
export class RisingStack {
  top = 0;
  readonly steps = new Stack(Uint8Array);
  readonly #longSteps: number[] = [];

  push(item: number): void {
    const step = item - this.top;
    this.steps.push(Math.min(step, LONG_STEP));
    if (step >= LONG_STEP) this.#longSteps.push(step);
    this.top = item;
  }

  pop(): number {
    const [item, step] = [this.top, this.steps.pop()];
    this.top -= step < LONG_STEP ? step : (this.#longSteps.pop() as number);
    return item;
  }
}
