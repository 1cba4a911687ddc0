// The paper's Horner recurrence, by rank. Each round makes new even numbers (every power of two so far times
// each of the last round's odd numbers, then x to each of the last round's numbers) and new odd ones (each
// of the last round's even numbers, plus 1). A member is found by going back through the rounds.

import { type PostfixText, X } from "../syntax/text.ts";

/** The size of each list after a round. `powers` and `members` include the earlier rounds. */
interface Round {
  evens: bigint;
  odds: bigint;
  powers: bigint;
  members: bigint;
}

interface Member {
  text: PostfixText;
  /** log₂ of the value, which may be infinite. */
  bits: number;
  value(): bigint;
}

const ONE: Member = { text: "1", bits: 0, value: () => 1n };
const TWO: Member = { text: X, bits: 1, value: () => 2n };

function successor({ text, bits, value }: Member): Member {
  return { text: `${text}1+`, bits: bits + Math.log2(1 + 2 ** -bits), value: () => value() + 1n };
}

function powerOfTwo({ text, bits, value }: Member): Member {
  return { text: `${X}${text}^`, bits: 2 ** bits, value: () => 1n << value() };
}

function product(a: Member, b: Member): Member {
  return { text: `${a.text}${b.text}*`, bits: a.bits + b.bits, value: () => a.value() * b.value() };
}

export class HornerSet {
  readonly #rounds: Round[] = [{ evens: 1n, odds: 1n, powers: 2n, members: 4n }];

  get count(): bigint {
    return this.#rounds[this.#rounds.length - 1].members;
  }

  iterate(): void {
    const { evens, odds, powers, members } = this.#rounds[this.#rounds.length - 1];
    const made = powers * odds + evens + odds;
    this.#rounds.push({ evens: made, odds: evens, powers: powers + evens + odds, members: members + made + evens });
  }

  /** Needs rank < count. */
  member(rank: bigint): Member {
    const round = this.#rounds.findIndex(({ members }) => rank < members);
    if (round > 0) return this.#made(round, rank - this.#rounds[round - 1].members);
    return [ONE, TWO, successor(TWO), powerOfTwo(TWO)][Number(rank)];
  }

  /** Among a round's even numbers, followed by its odd ones. */
  #made(round: number, rank: bigint): Member {
    const { evens } = this.#rounds[round];
    if (round === 0) return rank === 0n ? powerOfTwo(TWO) : successor(TWO);
    if (rank >= evens) return successor(this.#made(round - 1, rank - evens));
    const last = this.#rounds[round - 1];
    const products = last.powers * last.odds;
    if (rank >= products) return powerOfTwo(this.#made(round - 1, rank - products));
    return product(this.#power(rank / last.odds), this.#made(round - 1, last.evens + (rank % last.odds)));
  }

  #power(rank: bigint): Member {
    const round = this.#rounds.findIndex(({ powers }) => rank < powers);
    if (round === 0) return rank === 0n ? TWO : powerOfTwo(TWO);
    return powerOfTwo(this.#made(round - 1, rank - this.#rounds[round - 1].powers));
  }
}
