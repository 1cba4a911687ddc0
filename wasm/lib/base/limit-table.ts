const MIB = 2 ** 20;

/** What each limit bounds, and its value in the library. That is also the most that a host may choose. */
export const LIMIT_TABLE = {
  count: { bounds: "n for one count or rank", widest: 200_000 },
  countTable: { bounds: "n for a table of counts", widest: 50_000 },
  formulas: { bounds: "n for listing formulas", widest: 50_000 },
  sample: { bounds: "n for a sample", widest: 10_000_000 },
  items: { bounds: "the formulas in one answer", widest: 10_000_000 },
  terms: { bounds: "the terms in one answer", widest: 10_000_000 },
  outputSize: { bounds: "the characters that an answer's formulas may take", widest: 500_000_000 },
  formulaSize: { bounds: "the nodes of a given formula", widest: 100_000_000 },
  inputDigits: { bounds: "the digits of a given number", widest: 1_000_000 },
  valueDigits: { bounds: "the digits of a formula's value, or of any part's", widest: 100_000_000 },
  evaluationWork: { bounds: "the word operations to evaluate a formula", widest: 1_000_000_000_000 },
  memory: { bounds: "the bytes of the module's memory", widest: 2047 * MIB },

  shortestDigits: { bounds: "the digits of n for a shortest formula", widest: 10_000 },
  effort: { bounds: "the counted work of a search for the fewest ones", widest: 1e15 },
  onesTable: { bounds: "n for a table of fewest ones with + and *", widest: 1_000_000_000 },
  onesTableWithPowers: { bounds: "n for a table of fewest ones with ^", widest: 100_000_000 },
  windowBits: { bounds: "the bits of n in a sequence of fewest ones with + and *", widest: 64 },
  windowBitsWithPowers: { bounds: "the bits of n in a sequence of fewest ones with ^", widest: 30 },
  shortestCount: { bounds: "n for the number of shortest formulas", widest: 1_000_000 },

  encodeDigits: { bounds: "the digits of a number to encode", widest: 100_000 },
  factoringWork: { bounds: "the word operations spent on factoring", widest: 20_000_000_000 },
  normalizeTerms: { bounds: "the terms held at once while normalizing", widest: 10_000_000 },
  normalizeWork: { bounds: "the operations on terms while normalizing", widest: 20_000_000_000 },
  setDigits: { bounds: "the digits of the number of a set's members", widest: 1_000 },
  sieve: { bounds: "n for the sieve", widest: 2 ** 28 },
  constantDigits: { bounds: "the digits of ρ and c", widest: 2_000 },
  lopsidedDigits: { bounds: "the digits of a lopsided family's ρ and c", widest: 50 },
  estimate: { bounds: "n for an estimate", widest: 1e18 },

  sizes: { bounds: "n for counts by size", widest: 1_500 },
  sizesWork: { bounds: "the steps to list or draw formulas under a size bound", widest: 10_000_000_000 },
  // The next two go as far as the argument in docs/SIGNED.md does.
  signedLeaves: { bounds: "the leaves of signed formulas (n, or half of maxSize)", widest: 19 },
  signedCensus: { bounds: "the leaves of a free part (the f of 0*f or f^0)", widest: 14 },
  signedValue: { bounds: "n for signed formulas under a size bound", widest: Number.MAX_SAFE_INTEGER },
  signedWork: { bounds: "the steps to count signed formulas", widest: 200_000_000 },
  circuitSize: { bounds: "the nodes of a circuit", widest: 5_000_000 },
  graph: { bounds: "n for the arithmeticahedron", widest: 16 },
  diameter: { bounds: "n for the arithmeticahedron's diameter", widest: 13 },
  walkWork: { bounds: "the look-ups in the search for a walk", widest: 2_000_000_000 },
  walkFormulas: { bounds: "the formulas and parts that the search for a walk holds", widest: 50_000_000 },
} as const;
