// Dijkstra's shunting yard, with ^ nesting to the right and a * understood beside a bracket.

import { Stack } from "../stack.ts";
import { ADD, isGate, MINUS_ONE, MULTIPLY, ONE, POWER, precedence, TWO } from "../tokens.ts";
import type { Assembler } from "./assembler.ts";
import { CLOSE, END, OPEN, type Scanner, syntaxError } from "./scanner.ts";

/** The gate after an operand that ended with the token `last`. */
function readGate(scanner: Scanner, last: number): number {
  if (scanner.atDoubleStar) {
    scanner.advance();
    scanner.advance();
    return POWER;
  }
  if (isGate(scanner.token)) return scanner.advance();
  // x-1 is x+(-1).
  if (scanner.token === MINUS_ONE) return ADD;
  if (scanner.token === OPEN || (scanner.token === TWO && last === CLOSE)) return MULTIPLY;
  return scanner.expected(scanner.token === ONE && last === ONE ? "a gate (the only digit is a lone 1)" : "a gate");
}

function readLeaf(scanner: Scanner, assembler: Assembler): number {
  const { token, position } = scanner;
  if (token !== ONE && token !== TWO && token !== MINUS_ONE) scanner.expected('1, x or "("');
  assembler.leaf(scanner.advance());
  if (token === MINUS_ONE && (scanner.token === POWER || scanner.atDoubleStar)) {
    throw syntaxError("-1^… is ambiguous: the power may be of 1 or of -1. Write (-1)^….", position);
  }
  return token;
}

export function parseInfix(scanner: Scanner, assembler: Assembler): void {
  const waiting = new Stack(Uint8Array);
  const positions = new Stack(Int32Array);
  const hold = (token: number, position: number): void => {
    waiting.push(token);
    positions.push(position);
    assembler.checkSize(waiting.length);
  };
  const closeGates = (least: number): void => {
    while (isGate(waiting.top) && precedence(waiting.top) >= least) assembler.gate(waiting.pop(), positions.pop());
  };

  while (true) {
    for (; scanner.token === OPEN; scanner.advance()) hold(OPEN, scanner.position);
    let last = readLeaf(scanner, assembler);
    for (; scanner.token === CLOSE; last = scanner.advance()) {
      closeGates(0);
      if (waiting.length === 0) throw syntaxError('there is a ")" with no "(" before it.', scanner.position);
      waiting.pop();
      positions.pop();
    }
    if (scanner.token === END) break;
    const { position } = scanner;
    const gate = readGate(scanner, last);
    if (gate !== POWER) closeGates(precedence(gate));
    hold(gate, position);
  }
  closeGates(0);
  if (waiting.length > 0) scanner.expected(`a ")" for the "(" at position ${positions.top}`);
}
