// Parts of a large answer that are made only as they are written out. A host that streams answers asks for them with
// `lazily`. All others get plain strings and arrays, which is also what the types say.

/** An answer's first characters are made at once, so a small answer has no lazy part. */
const EAGER_CHARACTERS = 1 << 18;
const PIECE_CHARACTERS = 1 << 15;

export interface Size {
  /** About how many characters it comes to. */
  characters: number;
  /** About how much memory it holds until then. */
  heldBytes: number;
}

export class LazyText {
  readonly size: Size;
  readonly pieces: () => Iterable<string>;
  /** Whether it is JSON already. */
  readonly isJson: boolean;

  constructor(size: Size, pieces: () => Iterable<string>, isJson = false) {
    this.size = size;
    this.pieces = pieces;
    this.isJson = isJson;
  }

  toString(): string {
    return [...this.pieces()].join("");
  }
}

export class LazyList<Item> {
  readonly size: Size;
  readonly length: number;
  readonly at: (index: number) => Item;

  constructor(size: Size, length: number, at: (index: number) => Item) {
    this.size = size;
    this.length = length;
    this.at = at;
  }
}

// Operations are synchronous, so one count at a time is enough.
let eagerLeft = Number.POSITIVE_INFINITY;

export function lazily<Result>(work: () => Result): Result {
  eagerLeft = EAGER_CHARACTERS;
  try {
    return work();
  } finally {
    eagerLeft = Number.POSITIVE_INFINITY;
  }
}

/** Whether the answer's next part, of about so many characters, should be lazy. */
export function isPutOff(characters: number): boolean {
  eagerLeft -= characters;
  return eagerLeft < 0;
}

/** Ask the list only for `length` and `at`. `at` may be called after the operation, so it may not use the module. */
export function listOf<Item>(size: Size, length: number, at: (index: number) => Item): Item[] {
  if (isPutOff(size.characters)) return new LazyList(size, length, at) as unknown as Item[];
  const items = new Array<Item>(length);
  for (let index = 0; index < length; index++) items[index] = at(index);
  return items;
}

interface Lines {
  count: number;
  /** It may be called after the operation, so it may not use the module. */
  lineOf(index: number): string;
  opening?: string;
  closing?: string;
}

/** Joins as it goes, which keeps a million short strings from living at once. */
function* piecesOf({ count, lineOf, opening = "", closing = "" }: Lines): Generator<string> {
  yield opening;
  for (let index = 0; index < count; ) {
    const lines: string[] = [];
    for (let length = 0; length < PIECE_CHARACTERS && index < count; index++) {
      lines.push(lineOf(index));
      length += lines[lines.length - 1].length;
    }
    yield lines.join("");
  }
  yield closing;
}

/** Put the text in the answer as it is. */
export function joinLines(size: Size, lines: Lines): string {
  const text = new LazyText(size, () => piecesOf(lines));
  return isPutOff(size.characters) ? (text as unknown as string) : String(text);
}
