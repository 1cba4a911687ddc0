export const ENCODINGS_LIMITS = {
  encodeDigits: { bounds: "the digits of a number to encode", widest: 100_000 },
  factoringWork: { bounds: "the word operations spent on factoring", widest: 20_000_000_000 },
  normalizeTerms: { bounds: "the terms held at once while normalizing", widest: 10_000_000 },
  normalizeWork: { bounds: "the operations on terms while normalizing", widest: 20_000_000_000 },
  setDigits: { bounds: "the digits of the number of a set's members", widest: 1_000 },
  sieve: { bounds: "n for the sieve", widest: 2 ** 28 },
  constantDigits: { bounds: "the digits of ρ and c", widest: 2_000 },
  lopsidedDigits: { bounds: "the digits of a lopsided family's ρ and c", widest: 50 },
  estimate: { bounds: "n for an estimate", widest: 1e18 },
} as const;
