// Needs a store as in `moves.ts`, which also has `visit` to count a node's work and `isSpent` to end the search.

import { create } from "../memory/heap";
import { List, newList } from "../memory/view";
import { LEAF, Moves } from "./moves";

/** What one rule, used at any node, makes of a term. */
@unmanaged
export class Neighborhood<Store> {
  moves!: Moves<Store>;
  targets!: List<i32>;
  rules!: List<i32>;
  /** The gates above the current node, each negated if the way goes on through its right operand. */
  path!: List<i32>;

  /** Stops early if the store is spent. */
  find(term: i32): void {
    const store = this.moves.store;
    const path = this.path;
    this.targets.length = 0;
    this.rules.length = 0;
    path.length = 0;
    for (let node = term; !store.isSpent(); ) {
      if (node !== LEAF) {
        this.addMovesAt(node);
        path.push(node);
        node = store.left(node);
        continue;
      }
      while (path.length > 0 && path.items[path.length - 1] < 0) path.length--;
      if (path.length === 0) return;
      const parent = path.items[path.length - 1];
      path.items[path.length - 1] = -parent;
      node = store.right(parent);
    }
  }

  private addMovesAt(node: i32): void {
    const moves = this.moves;
    const store = moves.store;
    store.visit();
    moves.find(node);
    for (let index = 0; index < moves.count; index++) {
      let target = moves.targets[index];
      for (let depth = this.path.length - 1; depth >= 0; depth--) {
        const entry = this.path.items[depth];
        target =
          entry > 0
            ? store.make(store.gate(entry), target, store.right(entry))
            : store.make(store.gate(-entry), store.left(-entry), target);
      }
      this.targets.push(target);
      this.rules.push(moves.rules[index]);
    }
  }
}

export function newNeighborhood<Store>(moves: Moves<Store>): Neighborhood<Store> {
  const neighborhood = create<Neighborhood<Store>>();
  neighborhood.moves = moves;
  neighborhood.targets = newList<i32>();
  neighborhood.rules = newList<i32>();
  neighborhood.path = newList<i32>();
  return neighborhood;
}
