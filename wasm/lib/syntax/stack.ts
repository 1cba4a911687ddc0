/** A stack in a typed array, a quarter to a half of the size of a plain one. */
export class Stack<Items extends Uint8Array | Int32Array> {
  items: Items;
  length = 0;
  readonly #Items: new (
    length: number,
  ) => Items;

  constructor(Items: new (length: number) => Items) {
    this.#Items = Items;
    this.items = new Items(16);
  }

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new this.#Items(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** 0 if the stack is empty. */
  get top(): number {
    return this.length > 0 ? this.items[this.length - 1] : 0;
  }
}
