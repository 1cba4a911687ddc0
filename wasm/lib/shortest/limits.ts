export const SHORTEST_LIMITS = {
  shortest: { bounds: "n for the fewest ones", widest: 10_000_000 },
} as const;
