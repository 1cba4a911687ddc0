export const STRUCTURE_AT_THE_EDGE = {
  circuitSize: 200_000,
  graph: 14,
  diameter: 11,
  walkWork: 40_000_000,
  walkFormulas: 2_000_000,
};
