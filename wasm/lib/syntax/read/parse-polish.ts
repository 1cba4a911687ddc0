// Prefix and postfix notation, and the paper's trees as text, which are prefix with punctuation.

import { Stack } from "../stack.ts";
import { isGate, MINUS_ONE, ONE, TWO } from "../tokens.ts";
import type { Assembler } from "./assembler.ts";
import { CLOSE, CLOSE_LIST, COMMA, END, OPEN, OPEN_LIST, QUOTE, type Scanner, syntaxError } from "./scanner.ts";

/** Takes a leaf, if one is next. The leaf −1 may be in brackets. */
export function takeLeaf(scanner: Scanner): number | undefined {
  if (scanner.token === ONE || scanner.token === TWO || scanner.token === MINUS_ONE) return scanner.advance();
  return scanner.take(OPEN) && scanner.take(MINUS_ONE) && scanner.take(CLOSE) ? MINUS_ONE : undefined;
}

export function parsePostfix(scanner: Scanner, assembler: Assembler): void {
  while (scanner.token !== END) {
    const { token, position } = scanner;
    if (!isGate(token)) assembler.leaf(takeLeaf(scanner) ?? scanner.expected("a leaf or a gate of postfix notation"));
    else if (assembler.operands >= 2) assembler.gate(scanner.advance(), position);
    else throw syntaxError("a gate of postfix notation has only one operand before it.", position);
  }
  if (assembler.operands > 1) scanner.expected("another gate of postfix notation");
}

/** A tree is a list, or the lone leaf "x". */
export function startsTree(token: number): boolean {
  return token === OPEN_LIST || token === QUOTE;
}

/** Takes the start of a tree's node, up to its first operand. */
function takeListHead(scanner: Scanner): number | undefined {
  if (!scanner.take(OPEN_LIST)) return undefined;
  const quoted = scanner.take(QUOTE);
  const gate = isGate(scanner.token) ? scanner.advance() : scanner.expected("a gate");
  if (quoted) scanner.expect(QUOTE, "a closing quote");
  scanner.expect(COMMA, "a comma");
  return gate;
}

function readListLeaf(scanner: Scanner): number {
  const quoted = scanner.take(QUOTE);
  const leaf = takeLeaf(scanner) ?? scanner.expected('1 or "["');
  if (quoted) scanner.expect(QUOTE, "a closing quote");
  return leaf;
}

/** Marks a waiting gate whose left operand is finished. Gates are ASCII, so this bit is free. */
const HAS_LEFT = 0x80;

export function parsePrefix(scanner: Scanner, assembler: Assembler): void {
  const isTree = startsTree(scanner.token);
  const waiting = new Stack(Uint8Array);
  const positions = new Stack(Int32Array);
  do {
    const { token, position } = scanner;
    const gate = isTree ? takeListHead(scanner) : isGate(token) ? scanner.advance() : undefined;
    if (gate !== undefined) {
      waiting.push(gate);
      positions.push(position);
      assembler.checkSize(2 * waiting.length);
      continue;
    }
    assembler.leaf(
      isTree ? readListLeaf(scanner) : (takeLeaf(scanner) ?? scanner.expected("an operand of prefix notation")),
    );
    while (waiting.top & HAS_LEFT) {
      if (isTree) scanner.expect(CLOSE_LIST, '"]"');
      assembler.gate(waiting.pop() ^ HAS_LEFT, positions.pop());
    }
    if (waiting.length === 0) break;
    if (isTree) scanner.expect(COMMA, "a comma");
    waiting.push(waiting.pop() | HAS_LEFT);
  } while (waiting.length > 0);
  if (scanner.token !== END) scanner.expected(`the end of the ${isTree ? "tree" : "prefix formula"}`);
}
