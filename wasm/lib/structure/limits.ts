export const STRUCTURE_LIMITS = {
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
