export const STRUCTURE_AT_THE_EDGE = {};
