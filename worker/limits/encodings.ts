export const ENCODINGS_AT_THE_EDGE = {
  encodeDigits: 20_000,
  factoringWork: 1_000_000_000,
  normalizeTerms: 500_000,
  normalizeWork: 1_000_000_000,
  setDigits: 100,
  sieve: 2 ** 24,
  constantDigits: 1_000,
  lopsidedDigits: 40,
  estimate: 1e18,
};
