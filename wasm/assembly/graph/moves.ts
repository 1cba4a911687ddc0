// The rules of the arithmeticahedron, written once for any store of terms. A store numbers its terms so
// that equal formulas have equal numbers, and has `gate`, `left`, `right` and `make`.
//
// A rule at the root changes the gate or both operands, and a rule inside changes just one operand.
// So rules used at different nodes never give the same formula, and only those at one node need merging.

import { Family, has, MUL, POW, Token } from "../family/family";
import { create } from "../memory/heap";
import { newView, View } from "../memory/view";

/** A set of rules is a bit set of these. */
export enum Rule {
  Commute = 1,
  Associate = 2,
  Distribute = 4,
}

/** The term of the formula 1, in every store. Its gate is `Token.One`. */
export const LEAF = 1;
/** One by commuting, two by associating, and up to four by distributing. */
const MOST_MOVES = 7;
/** No move makes more terms than this. */
export const MOST_TERMS_AT_A_NODE = 3 * MOST_MOVES;

/** What one rule, used at the root, makes of a term. */
@unmanaged
export class Moves<Store> {
  store!: Store;
  family: Family = 0;
  allowed: i32 = 0;
  count: i32 = 0;
  targets!: View<i32>;
  /** For each target, all the rules that give it. */
  rules!: View<i32>;

  find(term: i32): void {
    const store = this.store;
    const gate = store.gate(term);
    const a = store.left(term);
    const b = store.right(term);
    this.count = 0;
    if (gate !== Token.Pow) {
      if (this.allowed & Rule.Commute && a !== b) this.add(store.make(gate, b, a), Rule.Commute);
      if (this.allowed & Rule.Associate) this.associate(gate, a, b);
    }
    // Every form of distributing has a product on one side.
    if (this.allowed & Rule.Distribute && has(this.family, MUL)) this.distribute(gate, a, b);
  }

  @inline
  private associate(gate: i32, a: i32, b: i32): void {
    const store = this.store;
    if (store.gate(a) === gate) {
      this.add(store.make(gate, store.left(a), store.make(gate, store.right(a), b)), Rule.Associate);
    }
    if (store.gate(b) === gate) {
      this.add(store.make(gate, store.make(gate, a, store.left(b)), store.right(b)), Rule.Associate);
    }
  }

  private distribute(gate: i32, a: i32, b: i32): void {
    const store = this.store;
    if (gate === Token.Add) {
      this.gather(Token.Mul, a, b);
      return;
    }
    if (store.gate(b) === Token.Add) {
      const first = this.makeUnlessUnit(gate, a, store.left(b));
      const second = this.makeUnlessUnit(gate, a, store.right(b));
      this.add(store.make(gate === Token.Mul ? Token.Add : Token.Mul, first, second), Rule.Distribute);
    }
    if (gate === Token.Pow && store.gate(a) === Token.Mul) {
      const first = store.make(Token.Pow, store.left(a), b);
      this.add(store.make(Token.Mul, first, store.make(Token.Pow, store.right(a), b)), Rule.Distribute);
    }
    if (gate !== Token.Mul || !has(this.family, POW)) return;
    this.gather(Token.Pow, a, b);
    if (store.gate(a) === Token.Pow && store.gate(b) === Token.Pow && store.right(a) === store.right(b)) {
      const base = store.make(Token.Mul, store.left(a), store.left(b));
      this.add(store.make(Token.Pow, base, store.right(a)), Rule.Distribute);
    }
  }

  /** From the operands f∘g and f∘h to f∘(g+h), where a plain f counts as f∘1. */
  @inline
  private gather(gate: i32, a: i32, b: i32): void {
    const store = this.store;
    const aSplits = store.gate(a) === gate;
    const bSplits = store.gate(b) === gate;
    if (a === b && a !== LEAF) this.addGathered(gate, a, LEAF, LEAF);
    if (aSplits && store.left(a) === b) this.addGathered(gate, b, store.right(a), LEAF);
    if (bSplits && store.left(b) === a) this.addGathered(gate, a, LEAF, store.right(b));
    if (aSplits && bSplits && store.left(a) === store.left(b)) {
      this.addGathered(gate, store.left(a), store.right(a), store.right(b));
    }
  }

  private addGathered(gate: i32, f: i32, g: i32, h: i32): void {
    this.add(this.store.make(gate, f, this.store.make(Token.Add, g, h)), Rule.Distribute);
  }

  private makeUnlessUnit(gate: i32, left: i32, right: i32): i32 {
    return right === LEAF ? left : this.store.make(gate, left, right);
  }

  @inline
  private add(target: i32, rule: Rule): void {
    let index = 0;
    while (index < this.count && this.targets[index] !== target) index++;
    this.targets[index] = target;
    this.rules[index] = index < this.count ? this.rules[index] | rule : rule;
    this.count = max(this.count, index + 1);
  }
}

export function newMoves<Store>(store: Store, family: Family, allowed: i32): Moves<Store> {
  const moves = create<Moves<Store>>();
  moves.store = store;
  moves.family = family;
  moves.allowed = allowed;
  moves.targets = newView<i32>(MOST_MOVES);
  moves.rules = newView<i32>(MOST_MOVES);
  return moves;
}
