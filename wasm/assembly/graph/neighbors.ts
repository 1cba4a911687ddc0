// A page of the neighbours of one formula, in time linear in the formula and the page. One pass counts the moves
// at every node and notes those on the page. A neighbour is then the formula's bytes with one span replaced.

import { Formula } from "../family/builder";
import { Family, Token } from "../family/family";
import { create } from "../memory/heap";
import { progress } from "../memory/job";
import { List, newList, View } from "../memory/view";
import { InternedTerms, newInternedTerms } from "./interned";
import { LEAF, MOST_TERMS_AT_A_NODE, Moves, newMoves } from "./moves";
import { newWriter, Writer } from "./writer";

const NODES_PER_STEP = 16384;

@unmanaged
export class NeighborPage {
  bytes!: View<u8>;
  size: i32 = 0;
  moves!: Moves<InternedTerms>;
  operands!: List<i32>;
  writer!: Writer;
  offset: i32 = 0;
  limit: i32 = 0;
  read: i32 = 0;
  count: i32 = 0;
  /** For each neighbour on the page: the position of its node, that node's term, and which of its moves it is. */
  positions!: List<i32>;
  nodes!: List<i32>;
  choices!: List<i32>;
  rules: i32 = 0;
}

/** Needs a monotone formula with the family's gates. */
export function startNeighbors(
  family: Family,
  rules: i32,
  bytes: View<u8>,
  size: i32,
  offset: i32,
  limit: i32,
): NeighborPage {
  const page = create<NeighborPage>();
  const terms = newInternedTerms(LEAF + 1 + size / 2 + MOST_TERMS_AT_A_NODE, i64.MAX_VALUE);
  page.bytes = bytes;
  page.size = size;
  page.moves = newMoves<InternedTerms>(terms, family, rules);
  page.operands = newList<i32>(size / 2 + 2);
  // A rule copies at most one operand, and adds one gate.
  page.writer = newWriter(2 * size, page.operands);
  page.offset = offset;
  page.limit = limit;
  page.positions = newList<i32>();
  page.nodes = newList<i32>();
  page.choices = newList<i32>();
  return page;
}

function countMovesAt(page: NeighborPage, position: i32, node: i32): void {
  const moves = page.moves;
  const end = moves.store.end;
  moves.find(node);
  moves.store.truncate(end);
  for (let choice = 0; choice < moves.count; choice++) {
    if (page.count++ < page.offset || page.nodes.length === page.limit) continue;
    page.positions.push(position);
    page.nodes.push(node);
    page.choices.push(choice);
  }
}

export function stepNeighbors(page: NeighborPage): f64 {
  const operands = page.operands;
  for (const end = min(page.read + NODES_PER_STEP, page.size); page.read < end; page.read++) {
    const token = i32(page.bytes[page.read]);
    page.moves.store.read(token, operands);
    if (token !== Token.One) countMovesAt(page, page.read, operands.items[operands.length - 1]);
  }
  return progress(page.read, page.size);
}

/** All of them, on the page or not. Needs a finished `stepNeighbors`. */
export function neighborCount(page: NeighborPage): i32 {
  return page.count;
}

/** Where the subformula that ends at `last` begins. */
function startOf(bytes: View<u8>, last: i32): i32 {
  let at = last + 1;
  for (let missing = 1; missing > 0; ) missing += bytes[--at] === u8(Token.One) ? -1 : 1;
  return at;
}

/** Needs an index on the page. The result lasts until the next call. */
export function neighborFormula(page: NeighborPage, index: i32): Formula {
  const moves = page.moves;
  const writer = page.writer;
  const last = page.positions.items[index];
  const choice = page.choices.items[index];
  const end = moves.store.end;
  moves.find(page.nodes.items[index]);
  page.rules = moves.rules[choice];
  writer.clear();
  writer.prependBytes(page.bytes.from(last + 1), page.size - last - 1);
  writer.prependTerm<InternedTerms>(moves.store, moves.targets[choice]);
  writer.prependBytes(page.bytes, startOf(page.bytes, last));
  moves.store.truncate(end);
  return writer.formula;
}

/** The rules that give the last `neighborFormula`. */
export function neighborRules(page: NeighborPage): i32 {
  return page.rules;
}
