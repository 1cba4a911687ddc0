export const SHORTEST_LIMITS = {
  shortestDigits: { bounds: "the digits of n for a shortest formula", widest: 10_000 },
  effort: { bounds: "the counted work of a search for the fewest ones", widest: 1e15 },
  onesTable: { bounds: "n for a table of fewest ones with + and *", widest: 1_000_000_000 },
  onesTableWithPowers: { bounds: "n for a table of fewest ones with ^", widest: 100_000_000 },
  shortestCount: { bounds: "n for the number of shortest formulas", widest: 1_000_000 },
} as const;
