export const STRUCTURE_LIMITS = {
  circuitSize: { bounds: "the nodes of a circuit", widest: 5_000_000 },
  graph: { bounds: "n for the arithmeticahedron", widest: 16 },
  diameter: { bounds: "n for the arithmeticahedron's diameter", widest: 13 },
  walkWork: { bounds: "the look-ups in the search for a walk", widest: 2_000_000_000 },
  walkFormulas: { bounds: "the formulas and parts that the search for a walk holds", widest: 50_000_000 },
} as const;
