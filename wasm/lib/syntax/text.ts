/** Postfix bytes as a string, in which small formulas are cheap to join and to remember. */
export type PostfixText = string;

export const X: PostfixText = "11+";

// Made on first use, which a cold start is spared.
let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

export function fromText(ascii: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(ascii);
}

export function toText(ascii: Uint8Array): string {
  decoder ??= new TextDecoder();
  return decoder.decode(ascii);
}
