// The tokens of a formula as people type it, in any of the four notations that are read.

import { InvalidInputError, quote } from "../../base/errors.ts";
import { ADD, MINUS_ONE, MULTIPLY, ONE, POWER, TWO } from "../tokens.ts";

export const END = 0;
export const OPEN = 0x28;
export const CLOSE = 0x29;
export const OPEN_LIST = 0x5b;
export const CLOSE_LIST = 0x5d;
export const COMMA = 0x2c;
export const QUOTE = 0x22;
const BLANK = 0x20;

const SPELLINGS: [token: number, characters: string][] = [
  [ONE, "1１"],
  [TWO, "xX"],
  [ADD, "+＋"],
  [MULTIPLY, "*×·⋅∗＊"],
  [POWER, "^ˆ↑＾"],
  [MINUS_ONE, "-−–"],
  [OPEN, "(（"],
  [CLOSE, ")）"],
  [OPEN_LIST, "["],
  [CLOSE_LIST, "]"],
  [COMMA, ","],
  [QUOTE, "\"'‘’“”"],
  [BLANK, " \t\r\n"],
];

const ASCII_TOKENS = new Uint8Array(128);
for (const [token, characters] of SPELLINGS) {
  for (const character of characters) if (character < "\x80") ASCII_TOKENS[character.charCodeAt(0)] = token;
}

/** 0 if the character is no token. */
function tokenOf(code: number): number {
  if (code < 128) return ASCII_TOKENS[code];
  const character = String.fromCharCode(code);
  if (/[\s\u200b]/.test(character)) return BLANK;
  return SPELLINGS.find(([, characters]) => characters.includes(character))?.[0] ?? 0;
}

export function syntaxError(problem: string, position: number): InvalidInputError {
  return new InvalidInputError(`at position ${position}, ${problem}`, position);
}

export class Scanner {
  token = END;
  /** Where `token` starts, from 1. */
  position = 0;
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    this.advance();
  }

  /** Moves on, and returns the token that was current. A minus sign and its 1 are one token. */
  advance(): number {
    const passed = this.token;
    this.token = this.#read();
    this.position = this.#at;
    if (this.token === MINUS_ONE && this.#read() !== ONE) {
      throw syntaxError("a minus sign needs a 1 after it. There is no subtraction: add (-1)*(…).", this.position);
    }
    return passed;
  }

  /** Takes the current token if it is this one. */
  take(token: number): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: number, wanted: string): void {
    if (!this.take(token)) this.expected(wanted);
  }

  expected(wanted: string): never {
    const found = this.token === END ? "the formula ends" : `there is ${quote(this.#text[this.position - 1])}`;
    throw syntaxError(`${found} where ${wanted} should be.`, this.position);
  }

  /** Whether the current token is the first star of `**`. */
  get atDoubleStar(): boolean {
    return this.token === MULTIPLY && this.#text.startsWith("**", this.position - 1);
  }

  /** The token of the text's last character that is not blank. */
  get lastToken(): number {
    let at = this.#text.length - 1;
    while (at > 0 && tokenOf(this.#text.charCodeAt(at)) === BLANK) at--;
    return tokenOf(this.#text.charCodeAt(at));
  }

  #read(): number {
    const text = this.#text;
    while (this.#at < text.length) {
      const token = tokenOf(text.charCodeAt(this.#at++));
      if (token === 0) this.#refuseCharacter();
      if (token !== BLANK) return token;
    }
    this.#at = text.length + 1;
    return END;
  }

  #refuseCharacter(): never {
    const [character] = this.#text.slice(this.#at - 1, this.#at + 1);
    const remedy = /\d/.test(character) ? "Build numbers from 1: 2 is 1+1, or x." : "Use 1, x, +, *, ^ and brackets.";
    throw syntaxError(`${quote(character)} is not part of a formula. ${remedy}`, this.#at);
  }
}
