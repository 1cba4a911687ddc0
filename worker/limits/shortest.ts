export const SHORTEST_AT_THE_EDGE = {
  shortestDigits: 1_000,
  effort: 2_000_000_000,
  onesTable: 10_000_000,
  onesTableWithPowers: 1_000_000,
  shortestCount: 100_000,
};
