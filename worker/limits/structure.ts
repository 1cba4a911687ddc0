export const STRUCTURE_AT_THE_EDGE = {
  sizes: 500,
  sizesWork: 20_000_000,
  signedLeaves: 18,
  signedCensus: 13,
  signedValue: Number.MAX_SAFE_INTEGER,
  signedWork: 6_500_000,
  circuitSize: 200_000,
  graph: 14,
  diameter: 11,
  walkWork: 40_000_000,
  walkFormulas: 2_000_000,
};
