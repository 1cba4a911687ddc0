/** A budget of counted work. A unit is about one look-up in a table. Tables are charged whether or not they are cached. */
export class Effort {
  readonly total: number;
  left: number;

  constructor(total: number) {
    this.total = total;
    this.left = total;
  }

  /** Spends the work if there is that much left. */
  affords(work: number): boolean {
    if (work > this.left) return false;
    this.left -= work;
    return true;
  }
}
