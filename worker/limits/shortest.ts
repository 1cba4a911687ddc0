export const SHORTEST_AT_THE_EDGE = { shortest: 1_000_000 };
